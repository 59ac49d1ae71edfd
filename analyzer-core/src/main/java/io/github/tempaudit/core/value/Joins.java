package io.github.tempaudit.core.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Joins and combines texts that are not tracked, keeping only whether they can be guessed. */
public final class Joins {
  private static final Comparator<Part> BY_RANK =
      Comparator.comparingInt(Joins::rank).thenComparing(Joins::name);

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
    if (isPlaceholderFor(first, second) || isPlaceholderFor(second, first)) {
      return mix(List.of(first, second)).withMayBeNull(mayBeNull);
    }

    Part one = dominantPart(first.parts());
    Part other = dominantPart(second.parts());
    return guessability(BY_RANK.compare(other, one) > 0 ? other : one).withMayBeNull(mayBeNull);
  }

  /** A text that says only how guessable these parts are. */
  static Text guessability(List<Part> parts) {
    return guessability(dominantPart(parts));
  }

  /** Orders parts of equal rank, so that a join does not depend on its operands' order. */
  private static String name(Part part) {
    if (part instanceof Part.Pending pending) {
      return pending.member().name();
    } else if (part instanceof Part.Parameter parameter) {
      return parameter.source();
    }
    return part instanceof Part.Guessable guessable ? guessable.ingredient() : "";
  }

  /**
   * Whether the plain text is only a placeholder for the random one: a prefix that a loop goes on
   * to extend, or a constant that replaces one special value, as 0 does for {@code Long.MIN_VALUE}.
   */
  private static boolean isPlaceholderFor(Text plain, Text random) {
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
    Part dominantPart = dominantPart(parts);
    return guessability(
        dominantPart instanceof Part.Parameter parameter ? parameter.indirect() : dominantPart);
  }

  /**
   * A pending part gets an unknown one after it, so that the text is not taken for that value
   * itself.
   */
  private static Text guessability(Part dominantPart) {
    return dominantPart instanceof Part.Pending
        ? Text.of(List.of(dominantPart, Part.Unknown.TEXT))
        : Text.of(dominantPart);
  }

  /** The one part that says most about whether the text can be guessed. */
  private static Part dominantPart(List<Part> parts) {
    Part dominantPart = null;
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
      if (rank(plain) > 0 && (dominantPart == null || rank(plain) > rank(dominantPart))) {
        dominantPart = plain;
      }
    }
    return dominantPart != null ? dominantPart : new Part.Guessable("");
  }

  /**
   * Of two parts that are not random, the one with the higher rank is kept. Zero is constant text.
   */
  private static int rank(Part part) {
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
