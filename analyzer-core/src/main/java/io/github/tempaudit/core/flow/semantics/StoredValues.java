package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.ir.Code;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Lattice;
import io.github.tempaudit.core.value.Losses;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Stored;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rebuilds, on one route's heap, the objects and entries that other members left in a field. */
final class StoredValues {
  /** One thing that the field may hold, in a world that has what it leads to. */
  record Found(Value value, World world, boolean initial) {}

  /** The objects of one class, or the closures of one body, are rebuilt as one. */
  private record Kind(String type, @Nullable Code code) {}

  private World world;

  private StoredValues(World world) {
    this.world = world;
  }

  /** The alternatives for the field whose own value is at that address. */
  static List<Found> of(Set<Stored> stored, Address address, World world) {
    if (stored.isEmpty()) {
      return List.of();
    }
    List<Found> found = new ArrayList<>();
    for (Stored one : stored) {
      if (one.accessPath().isEmpty()) {
        StoredValues rebuilt = new StoredValues(world);
        found.add(new Found(rebuilt.leaf(one), rebuilt.world, one.initial()));
      }
    }
    for (List<Stored> alike : byKind(stored, 0)) {
      StoredValues rebuilt = new StoredValues(world);
      found.add(new Found(rebuilt.object(address, alike, 0), rebuilt.world, false));
    }
    return found;
  }

  private static Collection<List<Stored>> byKind(Collection<Stored> stored, int depth) {
    Map<Kind, List<Stored>> groups = new LinkedHashMap<>();
    for (Stored one : stored) {
      if (one.accessPath().size() > depth) {
        Stored.Link link = one.accessPath().get(depth);
        groups
            .computeIfAbsent(new Kind(link.type().name(), link.code()), kind -> new ArrayList<>())
            .add(one);
      }
    }
    return groups.values();
  }

  private Value leaf(Stored stored) {
    stored
        .entries()
        .forEach(
            (path, entry) -> world = world.entry(path) == null ? world.with(path, entry) : world);
    return stored.value();
  }

  /**
   * Makes the field that is being read the holder of its entries. Two fields may hold entries of
   * one origin, and a deletion counts for the one that was read last.
   */
  static World takenFrom(Set<Stored> stored, World start) {
    World world = start;
    for (Stored one : stored) {
      for (Map.Entry<List<Part>, Entry> held : one.entries().entrySet()) {
        ProjectField holder = held.getValue().holder();
        if (holder != null && one.accessPath().isEmpty()) {
          world =
              world.update(
                  held.getKey(), entry -> entry.born() == null ? entry.heldBy(holder) : entry);
        }
      }
    }
    return world;
  }

  private Value object(Address address, List<Stored> stored, int depth) {
    Map<Slot, List<Stored>> bySlot = new LinkedHashMap<>();
    stored.forEach(
        one ->
            bySlot
                .computeIfAbsent(one.accessPath().get(depth).slot(), slot -> new ArrayList<>())
                .add(one));
    HeapObject object = world.objects().at(address);
    for (Map.Entry<Slot, List<Stored>> group : bySlot.entrySet()) {
      Slot slot = group.getKey();
      List<Value> values = new ArrayList<>();
      group.getValue().stream()
          .filter(one -> one.accessPath().size() == depth + 1)
          .forEach(one -> values.add(leaf(one)));
      for (List<Stored> alike : byKind(group.getValue(), depth + 1)) {
        Slot step = slot instanceof Slot.Element ? new Slot.Element(values.size()) : slot;
        values.add(object(new Address.Held(address, step), alike, depth + 1));
      }
      // Nothing can be lost: a field holds fewer values than the limits on elements and
      // alternatives.
      if (slot instanceof Slot.Element) {
        object = object.appending(values, true, Losses.IGNORED);
      } else if (object.get(slot) == null) {
        object =
            object.with(
                slot,
                values.stream()
                    .reduce((one, other) -> Lattice.join(one, other, Losses.IGNORED))
                    .orElseThrow());
      }
    }
    world = world.with(address, object);
    Stored.Link link = stored.get(0).accessPath().get(depth);
    return new Value.Reference(address, link.type(), link.code());
  }
}
