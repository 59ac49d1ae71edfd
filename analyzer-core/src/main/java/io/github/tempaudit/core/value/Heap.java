package io.github.tempaudit.core.value;

import io.github.tempaudit.core.names.Type;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The abstract objects of one route. An object that has none of its slots written is absent. */
public final class Heap {
  public static final Heap EMPTY = new Heap(Map.of());

  private final Map<Address, HeapObject> objects;

  private Heap(Map<Address, HeapObject> objects) {
    this.objects = objects;
  }

  /** Takes over a map that keeps its insertion order. */
  public static Heap of(Map<Address, HeapObject> objects) {
    return objects.isEmpty() ? EMPTY : new Heap(objects);
  }

  public Map<Address, HeapObject> objects() {
    return objects;
  }

  public boolean isEmpty() {
    return objects.isEmpty();
  }

  public HeapObject at(@Nullable Address address) {
    HeapObject object = address == null ? null : objects.get(address);
    return object == null ? HeapObject.UNKNOWN : object;
  }

  /** The object that a value stands for. */
  public HeapObject objectOf(Value value) {
    return objects.isEmpty() ? HeapObject.UNKNOWN : at(Address.of(value));
  }

  public Heap with(Address address, HeapObject object) {
    Map<Address, HeapObject> changed = new LinkedHashMap<>(objects);
    changed.put(address, object);
    return new Heap(changed);
  }

  public Heap without(Address address) {
    if (!objects.containsKey(address)) {
      return this;
    }
    Map<Address, HeapObject> changed = new LinkedHashMap<>(objects);
    changed.remove(address);
    return of(changed);
  }

  /** A strong update. */
  public Heap store(Address address, Slot slot, Value value) {
    return with(address, at(address).with(slot, value));
  }

  /** Writes down each step of an object's access path, so that its owners lead to it. */
  public Heap linking(Address address) {
    if (!(address instanceof Address.Held held) || at(held.owner()).get(held.slot()) != null) {
      return this;
    }
    Value link = new Value.Reference(address, Type.UNKNOWN, null);
    return store(held.owner(), held.slot(), link).linking(held.owner());
  }

  /** Visits a value and all that it leads to, and adds the objects on the way to {@code seen}. */
  public void reach(Value value, Set<Address> seen, Consumer<Value> visitor) {
    if (value instanceof Value.OneOf choice) {
      for (Value alternative : choice.alternatives()) {
        reach(alternative, seen, visitor);
      }
    } else if (value instanceof Value.Bag cursor) {
      for (Value element : cursor.elements()) {
        reach(element, seen, visitor);
      }
    } else {
      visitor.accept(value);
      Address address = objects.isEmpty() ? null : Address.of(value);
      if (address != null) {
        reach(address, seen, visitor);
      }
    }
  }

  /** The same, from the slots of an object. */
  public void reach(Address address, Set<Address> seen, Consumer<Value> visitor) {
    HeapObject object = objects.get(address);
    if (object != null && seen.add(address)) {
      for (Value held : object.slots().values()) {
        reach(held, seen, visitor);
      }
    }
  }

  /** Keeps the objects that the values lead to, and those that the roots are or lead to. */
  public Heap retaining(Iterable<Value> values, Predicate<Address> isRoot) {
    if (objects.isEmpty()) {
      return this;
    }
    Set<Address> live = new HashSet<>();
    for (Value value : values) {
      reach(value, live, reached -> {});
    }
    for (Address address : objects.keySet()) {
      if (live.size() < objects.size() && isRoot.test(address)) {
        reach(address, live, reached -> {});
      }
    }
    if (live.size() == objects.size()) {
      return this;
    }
    Map<Address, HeapObject> kept = new LinkedHashMap<>(objects);
    kept.keySet().retainAll(live);
    return of(kept);
  }

  Heap join(Heap other, Losses losses) {
    if (equals(other)) {
      return this;
    }
    Map<Address, HeapObject> joined = new LinkedHashMap<>(objects);
    other.objects.forEach(joined::putIfAbsent);
    joined.replaceAll(
        (address, object) ->
            // A route that lacks an allocated object has not made it, or has no use for it.
            address instanceof Address.Allocated
                    && !(objects.containsKey(address) && other.objects.containsKey(address))
                ? object
                : at(address).join(other.at(address), losses));
    joined.entrySet().removeIf(Heap::saysNothing);
    return of(joined);
  }

  private static boolean saysNothing(Map.Entry<Address, HeapObject> object) {
    return !(object.getKey() instanceof Address.Allocated) && object.getValue().slots().isEmpty();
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
