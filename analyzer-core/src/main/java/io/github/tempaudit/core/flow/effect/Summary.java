package io.github.tempaudit.core.flow.effect;

import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.names.ProjectMethod;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What may happen to a value in some code. Summaries are ordered by inclusion, with {@link
 * #ANYTHING} at the top.
 *
 * @param outputs the ways in which the value flows back to the caller, where it must be followed
 *     further
 */
public record Summary(Set<PathEffect> effects, Set<Output> outputs) {
  public static final Summary NOTHING = new Summary(Set.of(), Set.of());
  static final Summary ANYTHING = new Summary(Set.of(PathEffect.ANYTHING), Set.of());

  static final Summary ANYTHING_BELOW =
      new Summary(
          EnumSet.of(
              PathEffect.ANYTHING_BELOW,
              PathEffect.FILLED,
              PathEffect.READ,
              PathEffect.LOADED,
              PathEffect.CONTENT_DELETED,
              PathEffect.JOINED_TO_UNTRUSTED,
              PathEffect.LENT),
          Set.of());

  /**
   * One way in which the value flows back to the caller, or is combined with another input.
   *
   * @param slot that other input of the body; 0 if it is returned
   */
  public record Output(Kind kind, int slot, Carrier carrier) {
    public static Output returned(Carrier carrier) {
      return new Output(Kind.RETURNED, 0, carrier);
    }

    /** The parameter at that position is joined to the path. */
    static Output name(int position) {
      return new Output(Kind.JOINED_TO, Body.FIRST_PARAMETER + position, Carrier.PATH);
    }

    /** What happens to the value. */
    public enum Kind {
      RETURNED,
      /** It is put into the container in that slot. */
      KEPT_IN,
      /** The function in that slot is called with it. */
      PASSED_TO,
      /**
       * An abstract method of the object in that slot gets it, which an anonymous class may
       * implement.
       */
      SENT_TO,
      /** A name that comes from that slot is joined to it. */
      JOINED_TO
    }
  }

  /** Its effects and then its outputs, in a fixed order. */
  List<String> describe(ProjectMethod method) {
    Stream<String> left =
        outputs.stream()
            .map(
                output -> {
                  int position = output.slot() - Body.FIRST_PARAMETER;
                  return output.kind() == Output.Kind.RETURNED
                      ? "RETURNED as " + output.carrier().relation()
                      : output.kind()
                          + " "
                          + (position < 0 ? "this" : method.parameters().get(position).name());
                });
    return Stream.concat(effects.stream().sorted().map(PathEffect::name), left.distinct().sorted())
        .toList();
  }

  public boolean isEmpty() {
    return effects.isEmpty() && outputs.isEmpty();
  }

  /** Whether the code may still have the value when it has ended. */
  public boolean mayKeep() {
    return effects.contains(PathEffect.KEPT) || isAnything() || !outputs.isEmpty();
  }

  public boolean isAnything() {
    return effects.contains(PathEffect.ANYTHING);
  }

  public Summary join(Summary other) {
    if (isAnything() || other.isAnything()) {
      return ANYTHING;
    } else if (effects.containsAll(other.effects) && outputs.containsAll(other.outputs)) {
      return this;
    }
    Set<PathEffect> allEffects = EnumSet.noneOf(PathEffect.class);
    allEffects.addAll(effects);
    allEffects.addAll(other.effects);
    Set<Output> allOutputs = new LinkedHashSet<>(outputs);
    allOutputs.addAll(other.outputs);
    return new Summary(allEffects, allOutputs);
  }
}
