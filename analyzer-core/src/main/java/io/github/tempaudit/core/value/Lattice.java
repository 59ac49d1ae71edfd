package io.github.tempaudit.core.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The order of values, and their join.
 *
 * <p>A value is a set of alternatives. Temp paths, untrusted texts, objects and streams are
 * <em>distinct</em>: a join keeps each of them. All other texts collapse into one, by {@link
 * Joins}. The height is finite by two widenings: paths that differ only in a plain ending become
 * one with a general ending, and more than {@link Limit#ALTERNATIVES} become the top, a lost value.
 */
public final class Lattice {
  private static final Text TOP = Text.of(new Part.Lost(Limit.ALTERNATIVES, null));

  private Lattice() {}

  /** Whether the second value stands for all that the first does. */
  public static boolean isBelow(Value lower, Value upper) {
    return join(upper, lower, Losses.IGNORED).equals(upper);
  }

  public static Value join(Value one, Value other, Losses losses) {
    if (Objects.equals(one, other)) {
      return one;
    }
    if (TOP.equals(one) || TOP.equals(other)) {
      losses.lose(TOP.equals(one) ? other : one, Limit.ALTERNATIVES);
      return TOP;
    }
    if (!isDistinct(one) && !isDistinct(other)) {
      return Joins.join(one, other);
    }
    List<Value> distinct = new ArrayList<>();
    Value plain = null;
    for (int side = 0; side < 2; side++) {
      List<Value> alternatives = alternatives(side == 0 ? one : other);
      for (int i = 0; i < alternatives.size(); i++) {
        Value alternative = alternatives.get(i);
        if (isDistinct(alternative)) {
          add(alternative, distinct, losses);
        } else {
          plain = plain == null ? alternative : Joins.join(plain, alternative);
        }
      }
    }
    if (distinct.size() > Limit.ALTERNATIVES.count()) {
      distinct.forEach(value -> losses.lose(value, Limit.ALTERNATIVES));
      return TOP;
    }
    if (plain != null) {
      distinct.add(plain);
    }
    return distinct.size() == 1 ? distinct.get(0) : new Value.OneOf(List.copyOf(distinct));
  }

  public static List<Value> alternatives(Value value) {
    return value instanceof Value.OneOf choice ? choice.alternatives() : List.of(value);
  }

  /** Whether a join keeps it, or some alternative of it, as it is. */
  public static boolean isDistinct(Value value) {
    return value instanceof Text text
        ? text.isTracked()
        : !(value instanceof Value.Constant || value instanceof Value.Platform);
  }

  private static void add(Value added, List<Value> distinct, Losses losses) {
    for (int i = 0; i < distinct.size(); i++) {
      Value known = distinct.get(i);
      Value both = known.equals(added) ? known : widen(known, added, losses);
      if (both != null) {
        distinct.set(i, both);
        return;
      }
    }
    distinct.add(added);
  }

  private static @Nullable Value widen(Value known, Value added, Losses losses) {
    if (known instanceof Text one && added instanceof Text other) {
      return widen(one, other);
    }
    if (known instanceof Value.Bag one
        && added instanceof Value.Bag other
        && one.elements().size() == other.elements().size()) {
      List<Value> remaining = new ArrayList<>();
      for (int i = 0; i < one.elements().size(); i++) {
        remaining.add(join(one.elements().get(i), other.elements().get(i), losses));
      }
      return new Value.Bag(List.copyOf(remaining), one.open() || other.open());
    }
    return null;
  }

  /** One text for two that come from the same place and differ only after their tracked parts. */
  private static @Nullable Text widen(Text one, Text other) {
    if (one.isQuotation() && other.isQuotation()) {
      return tracked(one).equals(tracked(other)) ? one : null;
    }
    int start = endOfTracked(one.parts());
    if (start != endOfTracked(other.parts())
        || !one.parts().subList(0, start).equals(other.parts().subList(0, start))
        || one.form() != other.form()
        || one.local() != other.local()
        || !Objects.equals(one.namedAt(), other.namedAt())
        || !Objects.equals(one.taintedAt(), other.taintedAt())) {
      return null;
    }
    List<Part> first = one.parts().subList(start, one.parts().size());
    List<Part> second = other.parts().subList(start, other.parts().size());
    if (first.isEmpty() || second.isEmpty() || startsChild(first) != startsChild(second)) {
      return null;
    }
    List<Part> stem = one.parts().subList(0, startsChild(first) ? start + 1 : start);
    Text ending = Text.from(Joins.join(Joins.guessability(first), Joins.guessability(second)));
    return one.withParts(Parts.concat(stem, ending.parts()));
  }

  private static boolean startsChild(List<Part> ending) {
    return ending.get(0) instanceof Part.Slash;
  }

  private static int endOfTracked(List<Part> parts) {
    int end = parts.size();
    while (end > 0 && !Parts.isTracked(parts.get(end - 1))) {
      end--;
    }
    return end;
  }

  private static Set<Part> tracked(Text text) {
    return text.parts().stream().filter(Part::isTracked).collect(Collectors.toSet());
  }
}
