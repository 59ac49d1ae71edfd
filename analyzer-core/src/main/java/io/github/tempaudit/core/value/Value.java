package io.github.tempaudit.core.value;

import io.github.tempaudit.core.ir.Code;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Type;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a slot or a field may hold. */
public sealed interface Value
    permits Text,
        Value.Reference,
        Value.OneOf,
        Value.Unset,
        Value.Content,
        Value.Constant,
        Value.Bag,
        Value.Instance,
        Value.Closure,
        Value.Handle,
        Value.Platform,
        Value.Thrown,
        Value.Continuation {

  /** Null and the booleans. */
  enum Constant implements Value {
    NULL,
    TRUE,
    FALSE;

    public static Constant of(boolean value) {
      return value ? TRUE : FALSE;
    }
  }

  /**
   * An object on the heap.
   *
   * @param type its class at run time; unknown for an object that was made elsewhere
   * @param code what it can run, if it is a function or of an anonymous or local class
   */
  record Reference(Address address, Type type, @Nullable Code code) implements Value {
    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Reference that
              && code == that.code
              && address.equals(that.address)
              && type.name().equals(that.type.name()));
    }

    @Override
    public int hashCode() {
      return address.hashCode();
    }
  }

  /** The join of values that the {@link Lattice} keeps apart. Their order does not count. */
  record OneOf(List<Value> alternatives) implements Value {
    @Override
    public boolean equals(@Nullable Object other) {
      if (other == this) {
        return true;
      }
      if (!(other instanceof OneOf that) || alternatives.size() != that.alternatives.size()) {
        return false;
      }
      for (int i = 0; i < alternatives.size(); i++) {
        Value wanted = that.alternatives.get(i);
        if (!wanted.equals(alternatives.get(i)) && !alternatives.contains(wanted)) {
          return false;
        }
      }
      return true;
    }

    @Override
    public int hashCode() {
      return alternatives.size();
    }
  }

  /** An alternative in a slot of the heap: on some route the slot was not written. */
  enum Unset implements Value {
    VALUE
  }

  /** The bytes or the text that were read from a file. */
  record Content(Text source) implements Value {}

  /** The elements that a loop has yet to visit; {@code open} if there may be more. */
  record Bag(List<Value> elements, boolean open) implements Value {
    public static final Bag ANYTHING = new Bag(List.of(), true);

    private static final int MAX_ELEMENTS = 24;

    public static Bag of(List<Value> elements) {
      return elements.isEmpty() || elements.size() > MAX_ELEMENTS
          ? ANYTHING.plus(elements)
          : new Bag(List.copyOf(elements), false);
    }

    /** An open bag with these elements too. Past the maximum, untracked texts are dropped first. */
    public Bag plus(List<Value> more) {
      Set<Value> all = new LinkedHashSet<>(elements);
      all.addAll(more);
      if (all.size() > MAX_ELEMENTS) {
        all.removeIf(value -> value instanceof Text text && !text.isTracked());
      }
      return new Bag(all.stream().limit(2 * MAX_ELEMENTS).toList(), true);
    }
  }

  /**
   * An object of a project class.
   *
   * @deprecated the analysis uses {@link Reference}
   */
  @Deprecated
  record Instance(Site site, ProjectType type) implements Value {}

  /**
   * A function with what it captured.
   *
   * @deprecated the analysis uses {@link Reference}
   */
  @Deprecated
  record Closure(Code code, Value self, List<Value> captured) implements Value {}

  /** An open stream or channel. It does not tell its holder the path. */
  record Handle(Text source) implements Value {}

  /** A boolean that equals {@code whenNotPosix} exactly where permissions do not apply. */
  record Platform(boolean whenNotPosix) implements Value {}

  /** An exception; the trace's last step is where it was thrown. */
  record Thrown(Type type, Trace origin) implements Value {}

  /** Where a running {@code finally} block leads. */
  record Continuation(int index) implements Value {}
}
