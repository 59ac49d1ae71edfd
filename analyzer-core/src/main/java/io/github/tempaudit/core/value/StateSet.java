package io.github.tempaudit.core.value;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The routes that reach one point. Those that agree on every temp path are merged, and the others
 * are kept apart. A flag therefore stays tied to the file it speaks of, while branches that do not
 * touch a temp path cost nothing. Past a limit, routes are merged anyway and claims are given up.
 */
public final class StateSet {
  private static final int MAX_ROUTES = 16;

  /** Routes that left the same things on disk, and hold different paths in their variables. */
  private static final int MAX_VARIANTS = 6;

  private final List<State> states = new ArrayList<>(2);
  private final BitSet changed = new BitSet();

  public static List<State> merge(List<State> states) {
    if (states.size() < 2) {
      return states;
    }
    StateSet set = new StateSet();
    states.forEach(set::add);
    return set.states();
  }

  /** Adds a route, and tells whether that told anything new. */
  public boolean add(State state) {
    int routes = 0;
    int lastRoute = -1;
    int variants = 0;
    int lastVariant = -1;
    for (int i = 0; i < states.size(); i++) {
      State known = states.get(i);
      if (!takeSameCourse(known, state)) {
        continue;
      }
      routes++;
      lastRoute = i;
      if (Objects.equals(known.thrown(), state.thrown()) && agree(known.world(), state.world())) {
        if (holdSamePaths(known, state)) {
          return mergeInto(i, state);
        }
        variants++;
        lastVariant = i;
      }
    }
    // The earlier routes stay exact; the last one takes in all that come after.
    if (variants >= MAX_VARIANTS || routes >= MAX_ROUTES) {
      return mergeInto(variants > 0 ? lastVariant : lastRoute, state);
    }
    changed.set(states.size());
    states.add(state);
    return true;
  }

  public int size() {
    return states.size();
  }

  public List<State> states() {
    return List.copyOf(states);
  }

  /** The routes that are new or have changed since the last call. */
  public List<State> takeChanged() {
    List<State> taken = new ArrayList<>();
    for (int i = changed.nextSetBit(0); i >= 0; i = changed.nextSetBit(i + 1)) {
      taken.add(states.get(i));
    }
    changed.clear();
    return taken;
  }

  private boolean mergeInto(int index, State added) {
    State old = states.get(index);
    State merged = join(old, added);
    if (merged.sameAs(old)) {
      return false;
    }
    states.set(index, merged);

    changed.set(index);
    return true;
  }

  /** What two routes must share to be merged at all. */
  private static boolean takeSameCourse(State one, State other) {
    for (int i = Math.max(one.size(), other.size()) - 1; i >= 0; i--) {
      if ((one.get(i) instanceof Value.Continuation || other.get(i) instanceof Value.Continuation)
          && !one.get(i).equals(other.get(i))) {
        return false;
      }
    }
    return (one.thrown() == null) == (other.thrown() == null);
  }

  private static boolean agree(World one, World other) {
    return one.equals(other) || one.agreesWith(other);
  }

  private static boolean holdSamePaths(State one, State other) {
    for (int i = Math.max(one.size(), other.size()) - 1; i >= 0; i--) {
      if (!Objects.equals(one.get(i), other.get(i))
          && (one.world().setsApart(one.get(i)) || other.world().setsApart(other.get(i)))) {
        return false;
      }
    }
    return true;
  }

  private static State join(State old, State added) {
    Value[] slots = new Value[Math.max(old.size(), added.size())];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = join(old.get(i), old.world(), added.get(i), added.world());
    }
    return new State(slots, join(old.world(), added.world()), old.thrown());
  }

  /** What may be a temp path stays one. */
  private static Value join(Value old, World oldWorld, Value added, World addedWorld) {
    if (Objects.equals(old, added) || oldWorld.setsApart(old)) {
      return old;
    }
    if (addedWorld.setsApart(added)) {
      return added;
    }
    return oldWorld.isTracked(old)
        ? old
        : addedWorld.isTracked(added) ? added : Joins.join(old, added);
  }

  private static World join(World old, World added) {
    if (old.equals(added)) {
      return old;
    }
    Map<List<Part>, Entry> entries = new LinkedHashMap<>(old.entries());
    added.entries().forEach(entries::putIfAbsent);
    entries.replaceAll((path, entry) -> join(entry, old.entry(path), added.entry(path)));
    Map<World.Cell, Value> heap = new LinkedHashMap<>(old.heap());
    added.heap().forEach(heap::putIfAbsent);
    heap.replaceAll((cell, unused) -> join(content(old, cell), old, content(added, cell), added));
    Set<Fact> facts = new LinkedHashSet<>(old.facts());
    facts.addAll(added.facts());
    Map<Part.Pending, Boolean> assumed = new LinkedHashMap<>(old.assumed());
    assumed.entrySet().retainAll(added.assumed().entrySet());
    return new World(entries, heap, facts, assumed, old.posix());
  }

  private static Value content(World world, World.Cell cell) {
    return world.heap().getOrDefault(cell, Text.of(new Part.Pending(cell.field(), List.of())));
  }

  private static Entry join(Entry kept, @Nullable Entry old, @Nullable Entry added) {
    return old != null && added != null && old.agreesWith(added)
        ? old.withHintsOf(added)
        : kept.withDuty(Entry.Duty.NONE).with(Entry.Mark.EXISTS);
  }
}
