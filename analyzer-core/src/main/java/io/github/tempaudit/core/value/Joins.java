package io.github.tempaudit.core.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Joins and combines texts that are not tracked, keeping only whether they can be guessed. */
public final class Joins {
  private static final Comparator<Part> WEAKER_LAST =
      Comparator.comparingInt(Joins::weakness).thenComparing(Joins::name);

  private Joins() {}

  public static Value join(Value old, Value added) {
    if (old.equals(added)) {
      return old;
    }
    if (old == Value.Constant.NULL || added == Value.Constant.NULL) {
      return Text.from(old == Value.Constant.NULL ? added : old).withMayBeNull(true);
    }

    Text first = Text.from(old);
    Text second = Text.from(added);
    boolean mayBeNull = first.mayBeNull() || second.mayBeNull();
    if (first.parts().equals(second.parts())) {
      return first.equals(second.withMayBeNull(first.mayBeNull()))
          ? first.withMayBeNull(mayBeNull)
          : Text.of(first.parts()).withMayBeNull(mayBeNull);
    }
    if (isStandIn(first, second) || isStandIn(second, first)) {
      return mix(List.of(first, second)).withMayBeNull(mayBeNull);
    }

    Part one = essence(first.parts());
    Part other = essence(second.parts());
    return digest(WEAKER_LAST.compare(other, one) > 0 ? other : one).withMayBeNull(mayBeNull);
  }

  /** A text that says only how guessable these parts are. */
  static Text digest(List<Part> parts) {
    return digest(essence(parts));
  }

  /** Orders parts that are equally weak, so that a join does not depend on its operands' order. */
  private static String name(Part part) {
    if (part instanceof Part.Pending pending) {
      return pending.member().name();
    } else if (part instanceof Part.Parameter parameter) {
      return parameter.source();
    }
    return part instanceof Part.Guessable guessable ? guessable.ingredient() : "";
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
      } else if (operand instanceof Value.OneOf choice) {
        parts.addAll(mix(choice.alternatives()).parts());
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
                  || part instanceof Part.Opaque
                  || part instanceof Part.Receiver
              ? Part.Unknown.TEXT
              : part;
      if (weakness(plain) > 0 && (essence == null || weakness(plain) > weakness(essence))) {
        essence = plain;
      }
    }
    return essence != null ? essence : new Part.Guessable("");
  }

  private static int weakness(Part part) {
    if (part instanceof Part.Lost) {
      return 6;
    } else if (part instanceof Part.Data data) {
      return data.secret() ? 5 : 1;
    } else if (part instanceof Part.Parameter) {
      return 4;
    } else if (part instanceof Part.Pending) {
      return 3;
    } else if (part instanceof Part.Unknown) {
      return 2;
    }
    return part instanceof Part.Guessable ? 1 : 0;
  }
}
