package io.github.tempaudit.core.model;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a call does.
 *
 * @param condition when the effect applies; null for always
 */
public record Effect(
    EffectKind kind, List<Ref> operands, Set<String> flags, @Nullable Condition condition) {

  /** A test that must have the answer {@code wanted}. */
  public sealed interface Condition {
    /** An argument is not known to be false or null. */
    record Truthy(Ref operand, boolean wanted) implements Condition {}

    /** The class path holds a class, which tells a library's version. */
    record HasClass(String name, boolean wanted) implements Condition {}

    /**
     * An argument names a constant or a class.
     *
     * @param ifUnknown whether the effect applies where the options cannot be read
     */
    record HasOption(String name, boolean wanted, boolean ifUnknown) implements Condition {}
  }

  public Ref operand(int index) {
    return index < operands.size() ? operands.get(index) : new Ref.Absent();
  }

  public boolean has(Flag flag) {
    return flags.contains(flag.word());
  }

  /**
   * Whether it has a flag, given as the word that a model uses.
   *
   * @deprecated use {@link #has(Flag)}
   */
  @Deprecated
  public boolean has(String flag) {
    return flags.contains(flag);
  }

  /** Qualifies the class in its condition with this package, if it has none. */
  Effect inPackage(String prefix) {
    return condition instanceof Condition.HasClass test && !test.name().contains(".")
        ? new Effect(
            kind, operands, flags, new Condition.HasClass(prefix + test.name(), test.wanted()))
        : this;
  }
}
