package io.github.tempaudit.core.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Merges the values that two routes leave in one place. Repeated merging soon stops changing. */
public final class Joins {
  private Joins() {}

  public static Value join(Value old, Value added) {
    if (old.equals(added)) {
      return old;
    }
    if (old == Value.Constant.NULL || added == Value.Constant.NULL) {
      return Text.from(old == Value.Constant.NULL ? added : old).withMayBeNull(true);
    }
    if (old instanceof Value.Bag && added instanceof Value.Bag) {
      return Value.Bag.ANYTHING;
    }
    Text first = Text.from(old);
    Text second = Text.from(added);
    boolean mayBeNull = first.mayBeNull() || second.mayBeNull();
    if (first.parts().equals(second.parts())) {
      return first.withMayBeNull(mayBeNull);
    }
    if (isStandIn(first, second) || isStandIn(second, first)) {
      return mix(List.of(first, second));
    }

    Part one = essence(first.parts());
    Part other = essence(second.parts());
    return digest(weakness(other) > weakness(one) ? other : one).withMayBeNull(mayBeNull);
  }

  /** What a random text is before its loop has run, or the number that replaces one odd value. */
  private static boolean isStandIn(Text plain, Text random) {
    return random.has(Part.Random.class)
        && (plain.only(Part.Symbol.class) != null
            || Collections.indexOfSubList(random.parts(), plain.parts()) == 0);
  }

  /** The result of a computation on these values: as unguessable as the best of them. */
  public static Text mix(List<Value> operands) {
    List<Part> parts = new ArrayList<>();
    for (Value operand : operands) {
      if (operand instanceof Value.Bag bag) {
        parts.addAll(mix(bag.elements()).parts());
      } else if (!(operand instanceof Value.Constant)) {
        parts.addAll(Text.from(operand).parts());
      }
    }
    if (parts.isEmpty()) {
      return Text.UNKNOWN;
    }
    Part essence = essence(parts);
    return digest(essence instanceof Part.Parameter parameter ? parameter.indirect() : essence);
  }

  /** A pending value that went through a computation is no longer that value itself. */
  private static Text digest(Part essence) {
    return essence instanceof Part.Pending
        ? Text.of(List.of(essence, Part.Unknown.TEXT))
        : Text.of(essence);
  }

  /** The one part that says most about whether the text can be guessed. */
  private static Part essence(List<Part> parts) {
    Part essence = null;
    for (Part part : parts) {
      if (part instanceof Part.Random) {
        return part;
      }
      Part plain =
          part instanceof Part.Untrusted
                  || part instanceof Part.Fresh
                  || part instanceof Part.Listed
              ? Part.Unknown.TEXT
              : part;
      if (weakness(plain) > 0 && (essence == null || weakness(plain) > weakness(essence))) {
        essence = plain;
      }
    }
    return essence != null ? essence : new Part.Guessable("");
  }

  private static int weakness(Part part) {
    if (part instanceof Part.Parameter) {
      return 4;
    } else if (part instanceof Part.Pending) {
      return 3;
    } else if (part instanceof Part.Unknown) {
      return 2;
    }
    return part instanceof Part.Guessable ? 1 : 0;
  }
}
