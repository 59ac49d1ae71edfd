package io.github.tempaudit.core.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An instance, array, collection, map, builder or closure. A slot that is absent holds what the
 * analysed code has not written.
 *
 * @param slots in the order in which they were first written; never changed
 */
public record HeapObject(Map<Slot, Value> slots, Extent extent) {
  public static final HeapObject UNKNOWN = new HeapObject(Map.of(), Extent.ANY);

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

  public static HeapObject empty(Extent extent) {
    return new HeapObject(Map.of(), extent);
  }

  public @Nullable Value get(Slot slot) {
    return slots.get(slot);
  }

  public HeapObject with(Slot slot, Value value) {
    Map<Slot, Value> changed = new LinkedHashMap<>(slots);
    changed.put(slot, value);
    return new HeapObject(changed, extent);
  }

  public HeapObject without(Predicate<Slot> unwanted) {
    Map<Slot, Value> changed = new LinkedHashMap<>(slots);
    return changed.keySet().removeIf(unwanted) ? new HeapObject(changed, extent) : this;
  }

  /** The same object, of whose elements no more than this is known. */
  public HeapObject atMost(Extent known) {
    return extent.join(known) == extent ? this : new HeapObject(slots, known);
  }

  /** What its elements and its values under keys hold. */
  public List<Value> content() {
    List<Value> content = new ArrayList<>(slots.size());
    slots.forEach(
        (slot, value) -> {
          if (slot.isContent()) {
            content.add(value);
          }
        });
    return content;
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
    Map<Slot, Value> changed = new LinkedHashMap<>(slots);
    changed.keySet().removeIf(Slot.Element.class::isInstance);
    for (int i = 0; i < elements.size(); i++) {
      changed.put(new Slot.Element(i), elements.get(i));
    }
    return new HeapObject(changed, extent);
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
    Map<Slot, Value> joined = new LinkedHashMap<>(slots);
    other.slots.forEach(joined::putIfAbsent);
    joined.replaceAll((slot, any) -> join(slot, get(slot), other.get(slot), losses));
    joined.values().removeIf(value -> value == Value.Unset.VALUE);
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
