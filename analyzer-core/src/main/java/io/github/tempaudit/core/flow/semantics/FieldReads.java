package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Stored;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.World;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The field reads, in one analysis, that gave paths which other members stored. They are kept so
 * that the member can be analysed again, to see whether it always deletes those paths.
 */
public final class FieldReads {
  private record Read(Address object, Part.Pending field) {}

  private final Map<Read, Set<Stored>> reads = new LinkedHashMap<>();

  FieldReads() {}

  void add(Address object, Part.Pending field, Set<Stored> stored) {
    if (!stored.isEmpty()) {
      reads.putIfAbsent(new Read(object, field), stored);
    }
  }

  /**
   * A world in which those fields surely hold these paths, and their entries must be deleted. Null
   * if no field has given one of them.
   */
  public @Nullable World owing(Set<List<Part>> paths) {
    World world = World.EMPTY;
    for (Map.Entry<Read, Set<Stored>> read : reads.entrySet()) {
      Address object = read.getKey().object();
      Slot slot = new Slot.Field((ProjectField) read.getKey().field().member());
      Set<Stored> leading =
          read.getValue().stream()
              .filter(one -> paths.contains(Text.from(one.value()).path()))
              .collect(Collectors.toCollection(LinkedHashSet::new));
      List<StoredValues.Found> found =
          StoredValues.of(leading, new Address.Held(object, slot), world);
      if (!found.isEmpty() && world.objects().at(object).get(slot) == null) {
        world = found.get(0).world();
        world =
            world.with(
                world.objects().store(object, slot, found.get(0).value()).withAccessPath(object));
      }
    }
    return world.entries().isEmpty() ? null : owed(paths, world);
  }

  private static World owed(Set<List<Part>> paths, World start) {
    World world = start;
    for (List<Part> path : start.entries().keySet()) {
      world = paths.contains(path) ? world.update(path, FieldReads::owed) : world;
    }
    return world;
  }

  private static Entry owed(Entry found) {
    Site born = new Site(Objects.requireNonNull(found.holder()).span(), null);
    return new Entry(
        born,
        Entry.Duty.OWED,
        found.traits(),
        found.holder(),
        found.trace(),
        found.lastFailure(),
        found.origin());
  }
}
