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
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Everything on one route through the program apart from local variables. The collections keep
 * their insertion order and are never changed.
 */
@SuppressWarnings(
    "ReferenceEquality") // Routes share their parts, so identity spares most comparisons.
public final class World {
  public static final World EMPTY = new World(Map.of(), Heap.EMPTY, Set.of(), Map.of(), true);

  private final Map<List<Part>, Entry> entries;
  private final Heap objects;
  private final Set<Fact> facts;
  private final Map<Part, Boolean> conditions;
  private final boolean posix;

  /** A cheap digest of what {@link #agreesWith} compares, so that most comparisons end at once. */
  private final int digest;

  World(
      Map<List<Part>, Entry> entries,
      Heap objects,
      Set<Fact> facts,
      Map<Part, Boolean> conditions,
      boolean posix) {
    this(entries, objects, facts, conditions, posix, digest(entries, facts, posix));
  }

  private World(
      Map<List<Part>, Entry> entries,
      Heap objects,
      Set<Fact> facts,
      Map<Part, Boolean> conditions,
      boolean posix,
      int digest) {
    this.entries = entries;
    this.objects = objects;
    this.facts = facts;
    this.conditions = conditions;
    this.posix = posix;
    this.digest = digest;
  }

  private static int digest(Map<List<Part>, Entry> entries, Set<Fact> facts, boolean posix) {
    int sum = 2 * facts.size() + (posix ? 1 : 0);
    for (Map.Entry<List<Part>, Entry> entry : entries.entrySet()) {
      sum += entry.getValue().isMinor(entry.getKey()) ? 0 : entry.getValue().hashCode();
    }
    return sum;
  }

  public Map<List<Part>, Entry> entries() {
    return entries;
  }

  public Heap objects() {
    return objects;
  }

  public Set<Fact> facts() {
    return facts;
  }

  /** What tests have shown of values that are otherwise unknown: true or not null, or neither. */
  public Map<Part, Boolean> conditions() {
    return conditions;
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

  public World with(Heap newObjects) {
    return newObjects == objects
        ? this
        : new World(entries, newObjects, facts, conditions, posix, digest);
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
    return new World(newEntries, objects, facts, conditions, posix);
  }

  public World knowing(Fact fact) {
    Set<Fact> more = new LinkedHashSet<>(facts);
    return more.add(fact) ? new World(entries, objects, more, conditions, posix) : this;
  }

  /** Records that an unknown value is true or not null, or else false or null. */
  public World given(Part value, boolean truthy) {
    return withConditions(plus(conditions, value, truthy));
  }

  public World withConditions(Map<Part, Boolean> newConditions) {
    return new World(entries, objects, facts, newConditions, posix, digest);
  }

  /** Without the conditions on some values, which may have changed. */
  public World forgetting(Predicate<Part> changed) {
    if (conditions.isEmpty()) {
      return this;
    }
    Map<Part, Boolean> kept = new LinkedHashMap<>(conditions);
    return kept.keySet().removeIf(changed) ? withConditions(kept) : this;
  }

  /**
   * Where a new object goes. While a loop's first holds a temp path, a second stands for the rest.
   */
  public Address nextAddress(Site site) {
    Address first = new Address.Allocated(site, 0);
    return objects.at(first).slots().values().stream().anyMatch(this::isTracked)
        ? new Address.Allocated(site, 1)
        : first;
  }

  public World with(Address address, HeapObject object) {
    return with(objects.with(address, object));
  }

  public World withoutPosix() {
    return new World(entries, objects, facts, conditions, false);
  }

  /** Visits a value and all that it leads to. */
  public void reach(Value value, Consumer<Value> visitor) {
    objects.reach(value, new HashSet<>(), visitor);
  }

  /** The tracked texts that a value leads to. */
  public List<Text> texts(Value value) {
    if (value instanceof Text text && text.isTracked()) {
      return List.of(text);
    }
    if (leadsNowhere(value)) {
      return List.of();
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

  private boolean leadsNowhere(Value value) {
    return !(value instanceof Value.OneOf || value instanceof Value.Bag)
        && objects.objectOf(value).slots().isEmpty();
  }

  /** Whether a value leads to an entry that the analysed code must still delete. */
  public boolean leadsToOwed(Value value) {
    return owesAny() && leadsTo(value, Entry::isOwed);
  }

  /** The same, or to one whose deletion that code has only put off until the JVM exits. */
  public boolean leadsToUndeleted(Value value) {
    return !entries.isEmpty() && leadsTo(value, entry -> entry.isOwed() || entry.awaitsExit());
  }

  private boolean leadsTo(Value value, Predicate<Entry> wanted) {
    for (Text text : texts(value)) {
      Entry entry = entry(text.path());
      if (entry != null && wanted.test(entry)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a path is, or lies in, a directory that a library made and answers for. */
  public boolean isManaged(List<Part> path) {
    for (Map.Entry<List<Part>, Entry> entry : entries.entrySet()) {
      if (entry.getValue().is(Entry.Mark.MANAGED)
          && (entry.getKey().equals(path) || Parts.isBelow(path, entry.getKey()))) {
        return true;
      }
    }
    return false;
  }

  public boolean isTracked(Value value) {
    return !texts(value).isEmpty();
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

  /**
   * Whether routes that differ in this value stay apart. A message that quotes a path does not keep
   * them apart, nor does a path that other members left in a field.
   */
  boolean setsApart(Value value) {
    if (value instanceof Value.Thrown
        || (value instanceof Value.Reference reference && reference.code() != null)) {
      return true;
    }
    for (Text text : texts(value)) {
      if (!text.isQuotation() && text.trace().fields() == 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether both say the same of every temp entry and every check. */
  boolean agreesWith(World other) {
    return digest == other.digest
        && facts.equals(other.facts)
        && hasEntriesOf(other)
        && other.hasEntriesOf(this);
  }

  private boolean hasEntriesOf(World other) {
    if (entries == other.entries) {
      return true;
    }
    for (Map.Entry<List<Part>, Entry> entry : other.entries.entrySet()) {
      if (!entry.getValue().isMinor(entry.getKey())
          && !entry.getValue().agreesWith(entries.get(entry.getKey()))) {
        return false;
      }
    }
    return true;
  }

  /** Whether its objects hold every temp path that the other's do, in the same slots. */
  boolean hasPathsOf(World other) {
    if (objects == other.objects) {
      return true;
    }
    for (Map.Entry<Address, HeapObject> object : other.objects.objects().entrySet()) {
      HeapObject own = objects.at(object.getKey());
      if (own != object.getValue()) {
        for (Map.Entry<Slot, Value> slot : object.getValue().slots().entrySet()) {
          if (!slot.getValue().equals(own.get(slot.getKey())) && other.setsApart(slot.getValue())) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Describes both routes. What it cannot keep of an entry or a check is lost. */
  World join(World other, Losses losses) {
    if (equals(other)) {
      return this;
    }
    Map<List<Part>, Entry> joined = new LinkedHashMap<>(entries);
    other.entries.forEach(joined::putIfAbsent);
    joined.replaceAll(
        (path, any) -> {
          Entry one = entry(path);
          Entry two = other.entry(path);
          if (one != null && two != null && one.isOwed() != two.isOwed()) {
            losses.lose(any.asText(path), Limit.ROUTES);
          }
          return one == null || two == null ? any.perhaps() : one.join(two);
        });
    Set<Fact> either = new LinkedHashSet<>(facts);
    either.addAll(other.facts);
    for (Fact fact : either) {
      if (facts.contains(fact) != other.facts.contains(fact)) {
        losses.lose(Text.of(fact.subject()), Limit.ROUTES);
      }
    }
    Map<Part, Boolean> common = new LinkedHashMap<>(conditions);
    common.putAll(other.conditions);
    common.entrySet().removeIf(condition -> !implies(condition) || !other.implies(condition));
    Heap heap = objects.join(other.objects, losses);
    return new World(joined, heap, either, common, posix || other.posix);
  }

  /** A field that holds a temp path is not null, though no test has said so. */
  private boolean implies(Map.Entry<Part, Boolean> condition) {
    Boolean known = conditions.get(condition.getKey());
    if (known != null) {
      return known.equals(condition.getValue());
    }
    return condition.getValue()
        && condition.getKey() instanceof Part.Pending
        && Address.of(Text.of(condition.getKey())) instanceof Address.Held field
        && objects.at(field.owner()).get(field.slot()) instanceof Text held
        && held.isTracked();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof World world
            && digest == world.digest
            && posix == world.posix
            && entries.equals(world.entries)
            && objects.equals(world.objects)
            && facts.equals(world.facts)
            && conditions.equals(world.conditions));
  }

  @Override
  public int hashCode() {
    return 31 * digest + objects.hashCode();
  }

  private static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
    Map<K, V> copy = new LinkedHashMap<>(map);
    copy.put(key, value);
    return copy;
  }

  /**
   * A field of an allocated object, or with null of the statics.
   *
   * @deprecated use {@link Address} and {@link Slot}
   */
  @Deprecated
  public record Cell(@Nullable Site object, ProjectField field) {}

  /**
   * The fields of the statics and of allocated objects.
   *
   * @deprecated use {@link #objects}
   */
  @Deprecated
  public Map<Cell, Value> heap() {
    Map<Cell, Value> cells = new LinkedHashMap<>();
    for (Map.Entry<Address, HeapObject> object : objects.objects().entrySet()) {
      Site site = object.getKey() instanceof Address.Allocated made ? made.site() : null;
      for (Map.Entry<Slot, Value> slot : object.getValue().slots().entrySet()) {
        if (slot.getKey() instanceof Slot.Field field) {
          cells.put(new Cell(site, field.field()), slot.getValue());
        }
      }
    }
    return cells;
  }

  /**
   * Replaces all objects.
   *
   * @deprecated use {@link #with(Heap)}
   */
  @Deprecated
  public World withHeap(Map<Cell, Value> cells) {
    World world = with(Heap.EMPTY);
    for (Map.Entry<Cell, Value> cell : cells.entrySet()) {
      world = world.store(cell.getKey(), cell.getValue());
    }
    return world;
  }

  /**
   * Writes a field.
   *
   * @deprecated use {@link Heap#store}
   */
  @Deprecated
  public World store(Cell cell, Value value) {
    Site site = cell.object();
    Address address = site == null ? Address.Global.STATICS : new Address.Allocated(site, 0);
    return with(objects.store(address, new Slot.Field(cell.field()), value));
  }

  /**
   * The conditions on fields and getters.
   *
   * @deprecated use {@link #conditions}
   */
  @Deprecated
  public Map<Part.Pending, Boolean> assumed() {
    Map<Part.Pending, Boolean> assumed = new LinkedHashMap<>();
    conditions.forEach(
        (part, truthy) -> {
          if (part instanceof Part.Pending pending) {
            assumed.put(pending, truthy);
          }
        });
    return assumed;
  }

  /**
   * Adds a condition.
   *
   * @deprecated use {@link #given}
   */
  @Deprecated
  public World assuming(Part.Pending value, boolean truthy) {
    return withConditions(plus(conditions, value, truthy));
  }

  /**
   * Replaces the conditions.
   *
   * @deprecated use {@link #withConditions}
   */
  @Deprecated
  public World withAssumed(Map<Part.Pending, Boolean> assumed) {
    Map<Part, Boolean> widened = new LinkedHashMap<>(assumed);
    return withConditions(widened);
  }
}
