package io.github.tempaudit.core.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The references out of one heap object: the values of its slots, with each {@link Value.OneOf} and
 * {@link Value.Bag} flattened. They are computed once for an object, however many heaps share it.
 */
final class Edges {
  final Value[] values;

  /** The object that each value stands for. */
  final @Nullable Address[] targets;

  private Edges(List<Value> unpacked) {
    values = new Value[unpacked.size()];
    targets = new Address[values.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = unpacked.get(i);
      targets[i] = Address.of(values[i]);
    }
  }

  static Edges of(ArrayMap<Slot, Value> slots) {
    List<Value> unpacked = new ArrayList<>(slots.size());
    for (int i = 0; i < slots.size(); i++) {
      unpack(slots.value(i), unpacked);
    }
    return new Edges(unpacked);
  }

  /** The alternatives of a join or the elements of a bag; null for any other value. */
  static @Nullable List<Value> packedIn(Value value) {
    return value instanceof Value.OneOf choice
        ? choice.alternatives()
        : value instanceof Value.Bag cursor ? cursor.elements() : null;
  }

  private static void unpack(Value value, List<Value> into) {
    List<Value> packed = packedIn(value);
    if (packed == null) {
      into.add(value);
      return;
    }
    for (int i = 0; i < packed.size(); i++) {
      unpack(packed.get(i), into);
    }
  }
}
