package io.github.tempaudit.core.value;

import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Everything on one route through the program apart from local variables. The collections keep
 * their insertion order and are never changed.
 */
public final class World {
  public static final World EMPTY = new World(Map.of(), Map.of(), Set.of(), Map.of(), true);

  private final Map<List<Part>, Entry> entries;
  private final Map<Cell, Value> heap;
  private final Set<Fact> facts;
  private final Map<Part.Pending, Boolean> assumed;
  private final boolean posix;

  /** A cheap digest of what {@link #agreesWith} compares, so that most comparisons end at once. */
  private final int digest;

  World(
      Map<List<Part>, Entry> entries,
      Map<Cell, Value> heap,
      Set<Fact> facts,
      Map<Part.Pending, Boolean> assumed,
      boolean posix) {
    this.entries = entries;
    this.heap = heap;
    this.facts = facts;
    this.assumed = assumed;
    this.posix = posix;
    int sum = 2 * facts.size() + (posix ? 1 : 0);
    for (Entry entry : entries.values()) {
      sum += entry.hashCode();
    }
    this.digest = sum;
  }

  /** A field of an object. All objects made elsewhere, and the statics, count as one: null. */
  public record Cell(@Nullable Site object, ProjectField field) {
    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Cell cell
              && field == cell.field
              && Objects.equals(object, cell.object));
    }

    @Override
    public int hashCode() {
      return field.hashCode() + Objects.hashCode(object);
    }
  }

  public Map<List<Part>, Entry> entries() {
    return entries;
  }

  public Map<Cell, Value> heap() {
    return heap;
  }

  public Set<Fact> facts() {
    return facts;
  }

  /** What tests have shown about fields and getters that are otherwise unknown. */
  public Map<Part.Pending, Boolean> assumed() {
    return assumed;
  }

  /** False on a route that is taken only where permissions do not apply. */
  public boolean posix() {
    return posix;
  }

  public @Nullable Entry entry(List<Part> path) {
    return entries.isEmpty() ? null : entries.get(path);
  }

  public boolean owesAny() {
    for (Entry entry : entries.values()) {
      if (entry.isOwed()) {
        return true;
      }
    }
    return false;
  }

  public World with(List<Part> path, Entry entry) {
    return entry.equals(entries.get(path)) ? this : withEntries(plus(entries, path, entry));
  }

  public World update(List<Part> path, UnaryOperator<Entry> change) {
    Entry entry = entries.get(path);
    return entry == null ? this : with(path, change.apply(entry));
  }

  public World updateAll(UnaryOperator<Entry> change) {
    Map<List<Part>, Entry> changed = new LinkedHashMap<>();
    entries.forEach((path, entry) -> changed.put(path, change.apply(entry)));
    return withEntries(changed);
  }

  /** Notes on every owed entry that the route has left its normal course. */
  public World interrupted(Span span, String label) {
    return owesAny() ? updateAll(entry -> entry.interrupted(span, label)) : this;
  }

  /** For a route so unlikely that a leak on it is not worth a word. */
  public World forgiven() {
    return owesAny() ? updateAll(entry -> entry.discharged(Entry.Duty.NONE)) : this;
  }

  public World withEntries(Map<List<Part>, Entry> newEntries) {
    return new World(newEntries, heap, facts, assumed, posix);
  }

  public World withHeap(Map<Cell, Value> newHeap) {
    return new World(entries, newHeap, facts, assumed, posix);
  }

  public World store(Cell cell, Value value) {
    return withHeap(plus(heap, cell, value));
  }

  public World knowing(Fact fact) {
    Set<Fact> more = new LinkedHashSet<>(facts);
    return more.add(fact) ? new World(entries, heap, more, assumed, posix) : this;
  }

  /** Records that a pending value is true or not null, or else false or null. */
  public World assuming(Part.Pending value, boolean truthy) {
    return withAssumed(plus(assumed, value, truthy));
  }

  public World withAssumed(Map<Part.Pending, Boolean> newAssumed) {
    return new World(entries, heap, facts, newAssumed, posix);
  }

  public World withoutPosix() {
    return new World(entries, heap, facts, assumed, false);
  }

  /** Visits a value and all that it leads to, through collections, closures and fields. */
  public void reach(Value value, Consumer<Value> visitor) {
    if (value instanceof Text) {
      visitor.accept(value);
    } else {
      reach(value, visitor, new HashSet<>());
    }
  }

  private void reach(Value value, Consumer<Value> visitor, Set<Site> seen) {
    visitor.accept(value);
    if (value instanceof Value.Bag bag) {
      bag.elements().forEach(element -> reach(element, visitor, seen));
    } else if (value instanceof Value.Closure closure) {
      reach(closure.self(), visitor, seen);
      closure.captured().forEach(captured -> reach(captured, visitor, seen));
    } else if (value instanceof Value.Instance instance && seen.add(instance.site())) {
      heap.forEach(
          (cell, content) -> {
            if (instance.site().equals(cell.object())) {
              reach(content, visitor, seen);
            }
          });
    }
  }

  /** The tracked texts that a value leads to. */
  public List<Text> texts(Value value) {
    if (value instanceof Text text) {
      return text.isTracked() ? List.of(text) : List.of();
    }
    List<Text> texts = new ArrayList<>();
    reach(
        value,
        reached -> {
          if (reached instanceof Text text && text.isTracked()) {
            texts.add(text);
          }
        });
    return texts;
  }

  public boolean isTracked(Value value) {
    return value instanceof Text text
        ? text.isTracked()
        : !(value instanceof Value.Constant) && !texts(value).isEmpty();
  }

  /**
   * Whether routes that differ in this value stay apart. A message that quotes a path is no cause.
   */
  boolean setsApart(Value value) {
    if (value instanceof Text text) {
      return text.isTracked() && !text.isQuotation();
    }
    return value instanceof Value.Closure || value instanceof Value.Thrown || isTracked(value);
  }

  /** Whether both say the same of every temp path. */
  boolean agreesWith(World other) {
    return digest == other.digest
        && facts.equals(other.facts)
        && hasEntriesOf(other)
        && hasPathsOf(other)
        && other.hasPathsOf(this);
  }

  private boolean hasEntriesOf(World other) {
    for (Map.Entry<List<Part>, Entry> entry : other.entries.entrySet()) {
      if (!entry.getValue().agreesWith(entries.get(entry.getKey()))) {
        return false;
      }
    }
    return entries.size() == other.entries.size();
  }

  private boolean hasPathsOf(World other) {
    for (Map.Entry<Cell, Value> cell : other.heap.entrySet()) {
      if (!Objects.equals(cell.getValue(), heap.get(cell.getKey()))
          && other.setsApart(cell.getValue())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof World world
            && digest == world.digest
            && posix == world.posix
            && entries.equals(world.entries)
            && heap.equals(world.heap)
            && facts.equals(world.facts)
            && assumed.equals(world.assumed));
  }

  @Override
  public int hashCode() {
    return 31 * digest + heap.size();
  }

  /** The entries whose path a text spells out, wholly or as the start of a longer one. */
  public List<List<Part>> entriesIn(Text text) {
    List<List<Part>> found = new ArrayList<>();
    for (List<Part> path : entries.keySet()) {
      Part.Fresh name = Parts.freshName(path);
      if (name != null
          ? text.parts().contains(name)
          : Collections.indexOfSubList(text.parts(), path) >= 0) {
        found.add(path);
      }
    }
    return found;
  }

  private static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
    Map<K, V> copy = new LinkedHashMap<>(map);
    copy.put(key, value);
    return copy;
  }
}
