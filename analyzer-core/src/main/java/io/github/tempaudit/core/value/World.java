package io.github.tempaudit.core.value;

import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.source.Span;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  public static final World EMPTY =
      new World(Entries.NONE, Heap.EMPTY, Set.of(), ArrayMap.empty(), true);

  private final Entries entries;
  private final Heap objects;
  private final Set<Fact> facts;
  private final ArrayMap<Part, Boolean> conditions;
  private final boolean posix;

  private World(
      Entries entries,
      Heap objects,
      Set<Fact> facts,
      ArrayMap<Part, Boolean> conditions,
      boolean posix) {
    this.entries = entries;
    this.objects = objects;
    this.facts = facts;
    this.conditions = conditions;
    this.posix = posix;
  }

  public Map<List<Part>, Entry> entries() {
    return entries.byPath();
  }

  /** The same map as {@link #entries}, for loops that go by position. */
  public ArrayMap<List<Part>, Entry> indexedEntries() {
    return entries.byPath();
  }

  public Heap objects() {
    return objects;
  }

  public Set<Fact> facts() {
    return facts;
  }

  /**
   * The results of tests on unknown values: true for "true" or "not null", false for "false" or
   * "null".
   */
  public ArrayMap<Part, Boolean> conditions() {
    return conditions;
  }

  /** False on a route that is taken only where permissions do not apply. */
  public boolean posix() {
    return posix;
  }

  public @Nullable Entry entry(List<Part> path) {
    return entries.byPath().get(path);
  }

  public boolean owesAny() {
    return entries.owesAny();
  }

  public boolean hasEntry(Trait trait) {
    return entries.anyIs(trait);
  }

  public World with(List<Part> path, Entry entry) {
    return entry.equals(entry(path))
        ? this
        : withEntries(entries.byPath().with(PartList.of(path), entry));
  }

  public World with(Heap newObjects) {
    return newObjects == objects ? this : new World(entries, newObjects, facts, conditions, posix);
  }

  public World update(List<Part> path, UnaryOperator<Entry> change) {
    Entry entry = entry(path);
    return entry == null ? this : with(path, change.apply(entry));
  }

  public World updateAll(UnaryOperator<Entry> change) {
    return withEntries(entries.byPath().mapValues(change));
  }

  /** Notes on every owed entry that the route has met an exception or a failure. */
  public World interrupted(Span span, String label) {
    return owesAny() ? updateAll(entry -> entry.interrupted(span, label)) : this;
  }

  /** Ends every duty to delete, on a route too unlikely for a leak to be reported. */
  public World withoutDuties() {
    return owesAny() ? updateAll(entry -> entry.discharged(Entry.Duty.NONE)) : this;
  }

  public World withEntries(Map<List<Part>, Entry> newEntries) {
    return newEntries == entries.byPath()
        ? this
        : new World(Entries.of(ArrayMap.copyOf(newEntries)), objects, facts, conditions, posix);
  }

  public World knowing(Fact fact) {
    if (facts.contains(fact)) {
      return this;
    }
    Set<Fact> more = new LinkedHashSet<>(facts);
    more.add(fact);
    return new World(entries, objects, more, conditions, posix);
  }

  /** Records that an unknown value is true or not null, or else false or null. */
  public World given(Part value, boolean truthy) {
    return withConditions(conditions.with(value, truthy));
  }

  public World withConditions(Map<Part, Boolean> newConditions) {
    return newConditions == conditions
        ? this
        : new World(entries, objects, facts, ArrayMap.copyOf(newConditions), posix);
  }

  /** Without the conditions on some values, which may have changed. */
  public World forgetting(Predicate<Part> changed) {
    return conditions.isEmpty()
        ? this
        : withConditions(conditions.filter(i -> !changed.test(conditions.key(i))));
  }

  /**
   * The address for an object that is allocated at this site. If the site's first object holds a
   * tracked value, as in a loop, a second address stands for all later objects.
   */
  public Address nextAddress(Site site) {
    Address first = new Address.Allocated(site, 0);
    ArrayMap<Slot, Value> slots = objects.at(first).slots();
    for (int i = 0; i < slots.size(); i++) {
      if (isTracked(slots.value(i))) {
        return new Address.Allocated(site, 1);
      }
    }
    return first;
  }

  public World with(Address address, HeapObject object) {
    return with(objects.with(address, object));
  }

  public World withoutPosix() {
    return new World(entries, objects, facts, conditions, false);
  }

  /** Visits a value and all that it leads to. */
  public void reach(Value value, Consumer<Value> visitor) {
    objects.reach().from(value, visitor);
  }

  /** The tracked texts that a value leads to. */
  public List<Text> texts(Value value) {
    return objects.texts(value);
  }

  /** Whether a value leads to an entry that the analysed code must still delete. */
  public boolean leadsToOwed(Value value) {
    List<Text> texts = owesAny() ? texts(value) : List.of();
    for (int i = 0; i < texts.size(); i++) {
      Entry entry = entry(texts.get(i).path());
      if (entry != null && entry.isOwed()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a path is, or lies in, a directory that a library made and manages. */
  public boolean isManaged(List<Part> path) {
    return entries.isManaged(path);
  }

  public boolean isTracked(Value value) {
    return (value instanceof Text text && text.isTracked()) || !texts(value).isEmpty();
  }

  /** The entries whose path a text spells out, wholly or as the start of a longer one. */
  public List<List<Part>> entriesIn(Text text) {
    return entries.mentionedIn(text.parts());
  }

  /**
   * Whether routes that differ in this value stay apart. A message that quotes a path does not keep
   * them apart, nor does a path that other members left in a field.
   */
  boolean keepsRoutesApart(Value value) {
    if (value instanceof Value.Thrown
        || (value instanceof Value.Reference reference && reference.code() != null)) {
      return true;
    }
    List<Text> texts = texts(value);
    for (int i = 0; i < texts.size(); i++) {
      Text text = texts.get(i);
      Entry entry = entry(text.path());
      if ((text.trace().fields() == 0 || (entry != null && entry.isOwed()))
          && !text.isQuotation()
          && (entry == null || !entry.is(Circumstance.SET_ASIDE))) {
        return true;
      }
    }
    return false;
  }

  /** Whether both say the same of every temp entry and every check. */
  boolean agreesWith(World other) {
    return posix == other.posix && entries.agreeWith(other.entries) && facts.equals(other.facts);
  }

  /** Whether its objects hold every temp path that the other's do, in the same slots. */
  boolean hasPathsOf(World other) {
    if (objects == other.objects) {
      return true;
    }
    ArrayMap<Address, HeapObject> theirs = other.objects.objects();
    for (int i = 0; i < theirs.size(); i++) {
      ArrayMap<Slot, Value> slots = theirs.value(i).slots();
      ArrayMap<Slot, Value> own =
          Objects.requireNonNullElse(objects.objects().getKeyIn(theirs, i), HeapObject.UNKNOWN)
              .slots();
      for (int j = 0; own != slots && j < slots.size(); j++) {
        if (!Objects.equals(slots.value(j), own.getKeyIn(slots, j))
            && other.keepsRoutesApart(slots.value(j))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * The join. A fact that only one route has is kept, so that no finding says the check is absent,
   * and is reported as a loss, so that it does not make the path safe.
   */
  World join(World other, Losses losses) {
    if (equals(other)) {
      return this;
    }
    Entries joined = entries.join(other.entries);
    Set<Fact> either = joinFacts(other, losses);
    ArrayMap<Part, Boolean> common = commonConditions(other);
    Heap heap = objects.join(other.objects, losses);
    return new World(joined, heap, either, common, posix || other.posix);
  }

  private Set<Fact> joinFacts(World other, Losses losses) {
    if (facts == other.facts) {
      return facts;
    }
    Set<Fact> either = new LinkedHashSet<>(facts);
    either.addAll(other.facts);
    for (Fact fact : either) {
      if (facts.contains(fact) != other.facts.contains(fact)) {
        losses.lose(Text.of(fact.subject()), Limit.ROUTES);
      }
    }
    return either.size() == facts.size() ? facts : either;
  }

  private ArrayMap<Part, Boolean> commonConditions(World other) {
    if (conditions == other.conditions) {
      return conditions;
    }
    ArrayMap<Part, Boolean> all =
        conditions.merge(
            other.conditions, (name, one, two) -> Objects.requireNonNull(two != null ? two : one));
    return all.filter(i -> implies(all, i) && other.implies(all, i));
  }

  /**
   * Whether the condition at that position holds here. A field that holds a temp path is not null,
   * even if it was never tested.
   */
  private boolean implies(ArrayMap<Part, Boolean> candidates, int index) {
    Boolean known = conditions.getKeyIn(candidates, index);
    if (known != null) {
      return known.equals(candidates.value(index));
    }
    return candidates.value(index)
        && candidates.key(index) instanceof Part.Pending pending
        && Address.of(Text.of(pending)) instanceof Address.Held field
        && objects.at(field.owner()).get(field.slot()) instanceof Text held
        && held.isTracked();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof World world
            && posix == world.posix
            && entries.equals(world.entries)
            && objects.equals(world.objects)
            && facts.equals(world.facts)
            && conditions.equals(world.conditions));
  }

  @Override
  public int hashCode() {
    return 31 * (entries.hashCode() + facts.size()) + objects.hashCode();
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
    return withConditions(conditions.with(value, truthy));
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

  /** The released name of {@link #withoutDuties}. */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public World forgiven() {
    return withoutDuties();
  }
}
