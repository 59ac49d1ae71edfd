package io.github.tempaudit.core.value;

import io.github.tempaudit.core.ir.Code;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Type;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a slot or a field may hold. */
public sealed interface Value
    permits Text,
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

  /** An array, collection, map, stream or optional; {@code open} if it may hold more. */
  record Bag(List<Value> elements, boolean open) implements Value {
    public static final Bag ANYTHING = new Bag(List.of(), true);

    private static final int MAX_ELEMENTS = 24;

    public static Bag of(List<Value> elements) {
      return elements.isEmpty() || elements.size() > MAX_ELEMENTS
          ? ANYTHING.plus(elements)
          : new Bag(List.copyOf(elements), false);
    }

    /** A full bag still takes temp paths, in place of values that matter less. */
    public Bag plus(List<Value> more) {
      Set<Value> all = new LinkedHashSet<>(elements);
      all.addAll(more);
      if (all.size() > MAX_ELEMENTS) {
        all.removeIf(value -> value instanceof Text text && !text.isTracked());
      }
      return new Bag(all.stream().limit(2 * MAX_ELEMENTS).toList(), true);
    }
  }

  /** An object of a project class that the analysed code made; its fields are in the world. */
  record Instance(Site site, ProjectType type) implements Value {}

  /** A function, or an object of an anonymous class, with what it captured. */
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
