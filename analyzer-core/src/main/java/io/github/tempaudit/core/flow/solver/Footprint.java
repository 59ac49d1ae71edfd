package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.semantics.Branches;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.ArrayMap;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Heap;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Outcome;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Reach;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The part of a world that one call can reach. The callee runs in that alone, so its summary also
 * serves the routes that differ only in the rest.
 */
final class Footprint {
  /**
   * Stands for the owed entries out of a closure's reach, which it can only strand by throwing. A
   * method declares what it throws.
   */
  private static final List<Part> OTHERS = Text.of(new Part.Symbol("the other entries")).parts();

  private static final Entry OWED =
      new Entry(null, Entry.Duty.OWED, Set.of(), null, Trace.EMPTY, Trace.EMPTY);

  private final Program program;
  private final Frame callee;
  private final World whole;
  private final World part;
  private final Reach objects;
  private final Set<Part> given = new HashSet<>();
  private final Set<Part> reached = new HashSet<>();
  private @Nullable ArrayMap<Address, HeapObject> unseen;

  Footprint(Program program, Frame callee, World whole) {
    this.program = program;
    this.callee = callee;
    this.whole = whole;
    this.objects = whole.objects().reach();
    callee.inputs().forEach(this::reach);
    given.addAll(reached);
    boolean empty =
        whole.indexedEntries().isEmpty()
            && whole.objects().isEmpty()
            && whole.conditions().isEmpty();
    part =
        empty
            ? whole
            : whole.with(heap()).withEntries(entries()).forgetting(name -> !mayTest(name));
  }

  World part() {
    return part;
  }

  private void reach(Value start) {
    objects.from(start, this::noteParts);
  }

  private void noteParts(Value value) {
    Text text = textOf(value);
    List<Part> parts = text.parts();
    for (int i = 0; i < parts.size(); i++) {
      Part piece = parts.get(i);
      if (piece instanceof Part.Pending pending) {
        reached.add(pending.anywhere());
      } else if (piece instanceof Part.Root
          ? !text.has(Part.Fresh.class)
          : (text.isTracked() && piece.isTracked())
              || piece instanceof Part.Opaque
              || piece instanceof Part.Parameter) {
        reached.add(piece);
      }
    }
  }

  private static Text textOf(Value value) {
    return value instanceof Value.Handle stream
        ? stream.source()
        : value instanceof Value.Content bytes ? bytes.source() : Text.from(value);
  }

  private Heap heap() {
    Heap heap = whole.objects();
    HeapObject all = heap.at(Address.Global.STATICS);
    ArrayMap<Slot, Value> slots = all.slots();
    ArrayMap<Slot, Value> statics =
        slots.filter(
            i ->
                !(slots.key(i) instanceof Slot.Field held)
                    || isNear(held.field(), callee.body().member())
                    || whole.isTracked(slots.value(i)));
    statics.forEach((slot, value) -> reach(value));
    // An earlier turn of a loop made these in this same call.
    objects.fromObjects(address -> !callee.outlives(address), this::noteParts);
    int global = heap.indexOf(Address.Global.STATICS);
    ArrayMap<Address, HeapObject> narrowed =
        statics.size() == slots.size()
            ? heap.objects()
            : heap.objects().withValue(global, new HeapObject(statics, all.extent()));
    return heap.withObjects(
        narrowed.filter(i -> i == global ? !statics.isEmpty() : objects.hasEntered(i)));
  }

  private Map<List<Part>, Entry> entries() {
    ArrayMap<List<Part>, Entry> all = whole.indexedEntries();
    ArrayMap.Builder<List<Part>, Entry> entries = ArrayMap.builder();
    for (int i = 0; i < all.size(); i++) {
      Entry entry = all.value(i);
      if (!all.key(i).equals(OTHERS) && isInReach(all.key(i), entry)) {
        entries.putKeyIn(all, i, isOwn(entry) ? entry : entry.withoutPast());
      } else if (entry.isOwed() && callee.inputs().get(Body.SELF) instanceof Value.Reference) {
        entries.put(OTHERS, OWED);
      }
    }
    return entries.build();
  }

  /** Any code can spell a chosen name again; a fresh one must be handed over, or come from here. */
  private boolean isInReach(List<Part> path, Entry entry) {
    boolean fresh = false;
    for (int i = 0; i < path.size(); i++) {
      if (path.get(i) instanceof Part.Fresh piece) {
        if (reached.contains(piece)) {
          return true;
        }
        fresh = true;
      }
    }
    return !fresh || isOwn(entry);
  }

  private boolean isOwn(Entry entry) {
    return entry.born() != null && entry.born().isWithin(callee.context());
  }

  private boolean mayTest(Part name) {
    Member reader = callee.body().member();
    return reached.contains(name)
        || (name instanceof Part.Pending pending
            && isNear(pending.member(), reader)
            && (pending.member() instanceof ProjectField field
                ? program.mentions().mayTouch(reader, field)
                : reader.identifiers().contains(pending.member().name())));
  }

  private boolean isNear(Member one, Member other) {
    return program.hierarchy().areRelated(one.owner(), other.owner());
  }

  /** The whole world after the call, without what the callee only looked up or kept for itself. */
  World putBack(Outcome outcome, Member caller) {
    World after = outcome.world();
    if (after.indexedEntries().isEmpty() && after.equals(part)) {
      return whole;
    }
    ArrayMap<List<Part>, Entry> entries = entriesAfter(after);
    List<Text> leftBehind = new ArrayList<>();
    Heap heap =
        after.objects().equals(part.objects())
            ? whole.objects()
            : heapAfter(outcome, caller, leftBehind);
    for (Text text : leftBehind) {
      for (List<Part> path : after.entriesIn(text)) {
        Entry entry = entries.get(path);
        entries =
            entry != null && isOwn(entry) ? entries.with(path, entry.inOtherHands()) : entries;
      }
    }
    return withoutBorrowed(
        after.withEntries(entries).with(heap).withConditions(conditionsAfter(outcome, caller)),
        outcome.value());
  }

  private ArrayMap<Part, Boolean> conditionsAfter(Outcome outcome, Member caller) {
    ArrayMap<Part, Boolean> all = whole.conditions();
    ArrayMap<Part, Boolean> passed = part.conditions();
    ArrayMap<Part, Boolean> after = outcome.world().conditions();
    ArrayMap<Part, Boolean> conditions = all.filter(i -> passed.indexOfKeyIn(all, i) < 0);
    for (int i = 0; i < after.size(); i++) {
      Part name = after.key(i);
      if (passed.indexOfKeyIn(after, i) >= 0
          || given.contains(name)
          || name.equals(Branches.nameOf(outcome.value(), true))
          || (name instanceof Part.Pending pending && isNear(pending.member(), caller))) {
        conditions = conditions.with(name, after.value(i));
      }
    }
    return conditions;
  }

  private ArrayMap<List<Part>, Entry> entriesAfter(World world) {
    ArrayMap<List<Part>, Entry> all = whole.indexedEntries();
    ArrayMap<List<Part>, Entry> after = world.indexedEntries();
    Entry others = after.get(OTHERS);
    ArrayMap.Builder<List<Part>, Entry> entries = ArrayMap.builder();
    for (int i = 0; i < all.size(); i++) {
      Entry entry = all.value(i);
      Entry passed = all.key(i).equals(OTHERS) ? null : part.indexedEntries().getKeyIn(all, i);
      Entry now = after.getKeyIn(all, i);
      if (passed == null) {
        entries.putKeyIn(all, i, others == null ? entry : sharingFate(entry, others));
      } else if (now != null) {
        entries.putKeyIn(
            all, i, now.equals(passed) ? entry : isOwn(entry) ? now : withPast(now, entry));
      }
    }
    for (int i = 0; i < after.size(); i++) {
      if (part.indexedEntries().indexOfKeyIn(after, i) < 0) {
        entries.putKeyIn(after, i, after.value(i));
      }
    }
    return entries.build();
  }

  /** What befell an entry before the call changes nothing in it, and is put back afterwards. */
  private static Entry withPast(Entry now, Entry before) {
    Step mishap = before.mishap().last();
    Entry hinted = now.withHintsOf(before);
    return before.is(Entry.Mark.INTERRUPTED) && mishap != null
        ? hinted.with(Entry.Mark.INTERRUPTED, false).interrupted(mishap.span(), mishap.label())
        : hinted;
  }

  private static Entry sharingFate(Entry entry, Entry others) {
    if (!others.isOwed()) {
      return entry.discharged(Entry.Duty.NONE);
    }
    Step mishap = others.mishap().last();
    return others.is(Entry.Mark.INTERRUPTED) && mishap != null
        ? entry.interrupted(mishap.span(), mishap.label())
        : entry;
  }

  private Heap heapAfter(Outcome outcome, Member caller, List<Text> leftBehind) {
    World world = outcome.world();
    ArrayMap<Address, HeapObject> after = world.objects().objects();
    ArrayMap<Address, HeapObject> unseen = unseen();
    ArrayMap.Builder<Address, HeapObject> changed = unseen.toBuilder();
    for (int i = 0; i < after.size(); i++) {
      changed.putKeyIn(
          after,
          i,
          objectAfter(
              after.key(i), unseen.getKeyIn(after, i), after.value(i), world, caller, leftBehind));
    }
    ArrayMap<Address, HeapObject> merged = changed.build();
    return Heap.of(
            merged.filter(
                i ->
                    !merged.value(i).slots().isEmpty()
                        || (merged.key(i) instanceof Address.Allocated
                            && (after.indexOfKeyIn(merged, i) >= 0
                                || callee.outlives(merged.key(i))))))
        .retaining(
            List.of(outcome.value()),
            address ->
                whole.objects().indexOf(address) >= 0
                    || (!(address instanceof Address.Held) && callee.outlives(address)));
  }

  /** The caller's objects, without the slots that the callee was given. */
  private ArrayMap<Address, HeapObject> unseen() {
    if (unseen == null) {
      ArrayMap<Address, HeapObject> passed = part.objects().objects();
      ArrayMap.Builder<Address, HeapObject> rest = whole.objects().objects().toBuilder();
      for (int i = 0; i < passed.size(); i++) {
        HeapObject object = whole.objects().at(passed.key(i));
        ArrayMap<Slot, Value> slots = passed.value(i).slots();
        rest.putKeyIn(
            passed,
            i,
            slots.size() == object.slots().size()
                ? HeapObject.empty(object.extent())
                : object.without(slots::containsKey));
      }
      unseen = rest.build();
    }
    return unseen;
  }

  /**
   * What the callee could not see of an object, with those of its slots that concern the caller.
   */
  private HeapObject objectAfter(
      Address address,
      @Nullable HeapObject hidden,
      HeapObject object,
      World after,
      Member caller,
      List<Text> leftBehind) {
    ArrayMap<Slot, Value> before = whole.objects().at(address).slots();
    ArrayMap<Slot, Value> all = object.slots();
    ArrayMap<Slot, Value> written =
        all.filter(
            i -> {
              if (before.indexOfKeyIn(all, i) >= 0 || !(all.key(i) instanceof Slot.Field held)) {
                return true;
              }
              List<Text> texts = after.texts(all.value(i));
              boolean kept = concerns(caller, address, held.field(), texts);
              leftBehind.addAll(kept ? List.of() : texts);
              return kept;
            });
    if (hidden == null || hidden.slots().isEmpty()) {
      return object.withSlots(written);
    }
    ArrayMap.Builder<Slot, Value> slots = hidden.slots().toBuilder();
    for (int i = 0; i < written.size(); i++) {
      // A link that the callee wrote down says less than what it could not see.
      if (hidden.slots().indexOfKeyIn(written, i) < 0
          || !(written.value(i) instanceof Value.Reference link
              && link.address().equals(new Address.Held(address, written.key(i))))) {
        slots.putKeyIn(written, i, written.value(i));
      }
    }
    return object.withSlots(slots.build());
  }

  /**
   * What another class keeps in an object that this analysis did not make is judged with that
   * class, unless the caller handed it over.
   */
  private boolean concerns(Member caller, Address address, ProjectField field, List<Text> held) {
    if (isNear(field, caller)
        || held.stream()
            .anyMatch(
                text ->
                    text.parts().stream()
                            .anyMatch(piece -> piece.isTracked() && given.contains(piece))
                        && !text.trace().endsInField())) {
      return true;
    }
    return isAllocated(address)
        && (held.isEmpty() || !held.stream().allMatch(text -> text.trace().endsInField()));
  }

  private static boolean isAllocated(Address address) {
    return address instanceof Address.Held held
        ? isAllocated(held.owner())
        : address instanceof Address.Allocated;
  }

  /** Drops the entries that the callee took from a field and that nothing leads to any more. */
  private World withoutBorrowed(World world, Value result) {
    ArrayMap<List<Part>, Entry> entries = world.indexedEntries();
    List<List<Part>> borrowed = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      if (entries.value(i).born() == null && whole.indexedEntries().indexOfKeyIn(entries, i) < 0) {
        borrowed.add(entries.key(i));
      }
    }
    if (borrowed.isEmpty()) {
      return world;
    }
    Consumer<Value> keep =
        value -> {
          if (!borrowed.isEmpty()) {
            borrowed.removeAll(world.entriesIn(textOf(value)));
          }
        };
    Reach reach = world.objects().reach();
    reach.from(result, keep);
    reach.fromObjects(address -> !borrowed.isEmpty(), keep);
    return world.withEntries(entries.filter(i -> !borrowed.contains(entries.key(i))));
  }
}
