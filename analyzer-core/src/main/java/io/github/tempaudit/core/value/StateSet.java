package io.github.tempaudit.core.value;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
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
  private static final int MAX_ROUTES = 24;

  /** What two routes must share to be merged without loss. */
  private record Key(
      Map<Integer, Value> slots,
      Map<World.Cell, Value> heap,
      Map<List<Part>, Entry> entries,
      Set<Fact> facts,
      boolean posix,
      Course course) {}

  /** What two routes must share to be merged at all. */
  private record Course(Map<Integer, Value> continuations, boolean throwing) {}

  private final List<State> states = new ArrayList<>();
  private final List<Key> keys = new ArrayList<>();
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
    Key key = key(state);
    List<Integer> sameCourse = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      if (keys.get(i).course().equals(key.course())) {
        if (keys.get(i).equals(key) && Objects.equals(states.get(i).thrown(), state.thrown())) {
          return mergeInto(i, state);
        }
        sameCourse.add(i);
      }
    }
    if (sameCourse.size() >= MAX_ROUTES) {
      // The earlier routes stay exact; the last one takes in all that come after.
      return mergeInto(sameCourse.get(MAX_ROUTES - 1), state);
    }
    changed.set(states.size());
    states.add(state);
    keys.add(key);
    return true;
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
    keys.set(index, key(merged));
    changed.set(index);
    return true;
  }

  private static Key key(State state) {
    World world = state.world();
    Map<Integer, Value> slots = new HashMap<>();
    Map<Integer, Value> continuations = new HashMap<>();
    for (int i = 0; i < state.size(); i++) {
      Value value = state.get(i);
      if (value instanceof Value.Continuation) {
        continuations.put(i, value);
      } else if (matters(value, world)) {
        slots.put(i, value);
      }
    }
    Map<World.Cell, Value> heap = new HashMap<>(world.heap());
    heap.values().removeIf(value -> !matters(value, world));
    Course course = new Course(continuations, state.thrown() != null);
    return new Key(slots, heap, world.entries(), world.facts(), world.posix(), course);
  }

  private static boolean matters(Value value, World world) {
    return value instanceof Value.Closure
        || value instanceof Value.Thrown
        || world.isTracked(value);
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
    if (old.equals(added) || matters(old, oldWorld)) {
      return old;
    }
    return matters(added, addedWorld) ? added : Joins.join(old, added);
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
    return Objects.equals(old, added)
        ? kept
        : kept.withDuty(Entry.Duty.NONE).with(Entry.Mark.EXISTS);
  }
}
