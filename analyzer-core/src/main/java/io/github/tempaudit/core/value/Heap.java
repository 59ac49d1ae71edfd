package io.github.tempaudit.core.value;

import io.github.tempaudit.core.names.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The abstract objects of one route. An object that has none of its slots written is absent. */
@SuppressWarnings("ReferenceEquality") // An unchanged map is the same map.
public final class Heap {
  public static final Heap EMPTY = new Heap(ArrayMap.empty());

  private final ArrayMap<Address, HeapObject> objects;

  /** For each object that was asked about, the tracked texts that it leads to. */
  private @Nullable List<Text> @Nullable [] texts;

  private Heap(ArrayMap<Address, HeapObject> objects) {
    this.objects = objects;
  }

  public static Heap of(ArrayMap<Address, HeapObject> objects) {
    return objects.isEmpty() ? EMPTY : new Heap(objects);
  }

  public ArrayMap<Address, HeapObject> objects() {
    return objects;
  }

  public int size() {
    return objects.size();
  }

  public boolean isEmpty() {
    return objects.isEmpty();
  }

  /** The object's position in {@link #objects}, or -1. */
  public int indexOf(@Nullable Address address) {
    return address == null ? -1 : objects.indexOf(address, address.hashCode());
  }

  public HeapObject at(@Nullable Address address) {
    int index = indexOf(address);
    return index < 0 ? HeapObject.UNKNOWN : objects.value(index);
  }

  /** The object that a value stands for. */
  public HeapObject objectOf(Value value) {
    return objects.isEmpty() ? HeapObject.UNKNOWN : at(Address.of(value));
  }

  public Heap withObjects(ArrayMap<Address, HeapObject> changed) {
    return changed == objects ? this : of(changed);
  }

  public Heap with(Address address, HeapObject object) {
    return withObjects(objects.with(address, object));
  }

  public Heap without(Address address) {
    int index = indexOf(address);
    return index < 0 ? this : of(objects.filter(i -> i != index));
  }

  /** A strong update. */
  public Heap store(Address address, Slot slot, Value value) {
    return with(address, at(address).with(slot, value));
  }

  /**
   * Stores a reference for each step of an object's access path, so that a walk from its owners
   * reaches it.
   */
  public Heap withAccessPath(Address address) {
    if (!(address instanceof Address.Held held) || at(held.owner()).get(held.slot()) != null) {
      return this;
    }
    Value link = new Value.Reference(address, Type.UNKNOWN, null);
    return store(held.owner(), held.slot(), link).withAccessPath(held.owner());
  }

  public Reach reach() {
    return new Reach(this);
  }

  /** The tracked texts that a value leads to. */
  List<Text> texts(Value value) {
    if (value instanceof Text text && text.isTracked()) {
      return List.of(text);
    }
    if (Edges.packedIn(value) != null) {
      return collectTexts(value);
    }
    int index = objects.isEmpty() ? -1 : indexOf(Address.of(value));
    if (index < 0) {
      return List.of();
    }
    @SuppressWarnings({"unchecked", "rawtypes"})
    @Nullable List<Text>[] known = texts != null ? texts : new List[size()];
    texts = known;
    List<Text> found = known[index];
    if (found == null) {
      found = collectTexts(value);
      known[index] = found;
    }
    return found;
  }

  private List<Text> collectTexts(Value value) {
    List<Text> found = new ArrayList<>();
    reach()
        .from(
            value,
            reached -> {
              if (reached instanceof Text text && text.isTracked()) {
                found.add(text);
              }
            });
    return found.isEmpty() ? List.of() : found;
  }

  /** Keeps the objects that the values lead to, and those that the roots are or lead to. */
  public Heap retaining(List<Value> values, Predicate<Address> isRoot) {
    if (objects.isEmpty()) {
      return this;
    }
    Reach live = reach();
    for (int i = 0; i < values.size(); i++) {
      live.from(values.get(i));
    }
    live.fromObjects(isRoot, null);
    return live.entered();
  }

  Heap join(Heap other, Losses losses) {
    if (equals(other)) {
      return this;
    }
    ArrayMap<Address, HeapObject> joined =
        objects.merge(other.objects, (address, one, two) -> join(address, one, two, losses));
    return withObjects(
        joined.filter(
            i -> joined.key(i) instanceof Address.Allocated || !joined.value(i).slots().isEmpty()));
  }

  private static HeapObject join(
      Address address, @Nullable HeapObject one, @Nullable HeapObject other, Losses losses) {
    // A route that lacks an allocated object has not made it, or has no use for it.
    if (address instanceof Address.Allocated && (one == null || other == null)) {
      return Objects.requireNonNull(one != null ? one : other);
    }
    return Objects.requireNonNullElse(one, HeapObject.UNKNOWN)
        .join(Objects.requireNonNullElse(other, HeapObject.UNKNOWN), losses);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Heap heap && objects.equals(heap.objects));
  }

  @Override
  public int hashCode() {
    return objects.size();
  }
}
