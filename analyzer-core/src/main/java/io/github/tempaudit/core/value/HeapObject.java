package io.github.tempaudit.core.value;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An instance, array, collection, map, builder or closure. It has only the slots that the analysed
 * code has written.
 */
@SuppressWarnings("ReferenceEquality") // An unchanged map is the same map.
public final class HeapObject {
  public static final HeapObject UNKNOWN = new HeapObject(ArrayMap.empty(), Extent.ANY);

  private final ArrayMap<Slot, Value> slots;
  private final Extent extent;
  private @Nullable Edges edges;

  /** What is known of its elements, from most to least. */
  public enum Extent {
    /** They are all there, each at its position. */
    EXACT,
    /** Each is at its position, and others may follow. */
    PREFIX,
    ANY;

    Extent join(Extent other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  public HeapObject(Map<Slot, Value> slots, Extent extent) {
    this.slots = ArrayMap.copyOf(slots);
    this.extent = extent;
  }

  public static HeapObject empty(Extent extent) {
    return new HeapObject(ArrayMap.empty(), extent);
  }

  /** In the order in which they were first written. */
  public ArrayMap<Slot, Value> slots() {
    return slots;
  }

  public Extent extent() {
    return extent;
  }

  Edges edges() {
    Edges known = edges;
    if (known == null) {
      known = Edges.of(slots);
      edges = known;
    }
    return known;
  }

  public HeapObject withSlots(ArrayMap<Slot, Value> changed) {
    return changed == slots ? this : new HeapObject(changed, extent);
  }

  public @Nullable Value get(Slot slot) {
    return slots.get(slot);
  }

  public HeapObject with(Slot slot, Value value) {
    return withSlots(slots.with(slot, value));
  }

  public HeapObject without(Predicate<Slot> unwanted) {
    return withSlots(slots.filter(i -> !unwanted.test(slots.key(i))));
  }

  /** The same object, with its extent weakened to this one if it was more exact. */
  public HeapObject atMost(Extent known) {
    return extent.join(known) == extent ? this : new HeapObject(slots, known);
  }

  /** What its elements and its values under keys hold. */
  public List<Value> content() {
    List<Value> content = new ArrayList<>(slots.size());
    for (int i = 0; i < slots.size(); i++) {
      if (slots.key(i).isContent()) {
        content.add(slots.value(i));
      }
    }
    return content;
  }

  public boolean hasContent() {
    for (int i = 0; i < slots.size(); i++) {
      if (slots.key(i).isContent()) {
        return true;
      }
    }
    return false;
  }

  /** Its elements, in order. */
  public List<Value> elements() {
    List<Value> elements = new ArrayList<>(slots.size());
    for (Value next = get(new Slot.Element(0));
        next != null;
        next = get(new Slot.Element(elements.size()))) {
      elements.add(next);
    }
    return elements;
  }

  public HeapObject withElements(List<Value> elements) {
    ArrayMap.Builder<Slot, Value> changed =
        without(Slot.Element.class::isInstance).slots.toBuilder();
    for (int i = 0; i < elements.size(); i++) {
      changed.put(new Slot.Element(i), elements.get(i));
    }
    return new HeapObject(changed.build(), extent);
  }

  /**
   * Appends elements. In a loop, and past the limit, it is treated as a set, so that repeated
   * appending soon changes nothing.
   */
  public HeapObject appending(List<Value> added, boolean repeats, Losses losses) {
    List<Value> all = elements();
    all.addAll(added);
    if (!repeats && all.size() <= Limit.ELEMENTS.count()) {
      return withElements(all);
    }
    return withElements(asSet(all, losses)).atMost(Extent.ANY);
  }

  private static List<Value> asSet(List<Value> values, Losses losses) {
    List<Value> set = new ArrayList<>(new LinkedHashSet<>(values));
    if (set.size() > Limit.ELEMENTS.count()) {
      set.removeIf(value -> !Lattice.isDistinct(value));
    }
    while (set.size() > Limit.ELEMENTS.count()) {
      losses.lose(set.remove(set.size() - 1), Limit.ELEMENTS);
    }
    return set;
  }

  /** Holds what either may hold, slot by slot. */
  HeapObject join(HeapObject other, Losses losses) {
    if (equals(other)) {
      return this;
    }
    ArrayMap<Slot, Value> all =
        slots.merge(other.slots, (slot, one, two) -> join(slot, one, two, losses));
    ArrayMap<Slot, Value> joined = all.filter(i -> all.value(i) != Value.Unset.VALUE);
    List<Value> own = elements();
    List<Value> others = other.elements();
    HeapObject result = new HeapObject(joined, extent.join(other.extent));
    if (own.size() == others.size() && result.extent != Extent.ANY) {
      return result;
    }
    own.addAll(others);
    return result.withElements(asSet(own, losses)).atMost(Extent.ANY);
  }

  private static Value join(Slot slot, @Nullable Value one, @Nullable Value other, Losses losses) {
    if (one != null && other != null) {
      return Lattice.join(one, other, losses);
    }
    Value present = Objects.requireNonNull(one != null ? one : other);
    if (!(slot instanceof Slot.Field || slot instanceof Slot.Key)) {
      return present;
    }
    return Lattice.isDistinct(present)
        ? Lattice.join(present, Value.Unset.VALUE, losses)
        : Value.Unset.VALUE;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof HeapObject that && extent == that.extent && slots.equals(that.slots));
  }

  @Override
  public int hashCode() {
    return slots.size();
  }
}
