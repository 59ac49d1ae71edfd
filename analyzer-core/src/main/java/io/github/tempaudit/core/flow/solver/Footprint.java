package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.semantics.Branches;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Heap;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Outcome;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The part of a world that one call can reach. The callee runs in that alone, so its summary also
 * serves the routes that differ only in the rest.
 */
final class Footprint {
  /**
   * Stands for the owed entries out of a closure's reach, which it can only strand by throwing. A
   * method declares what it throws.
   */
  private static final List<Part> OTHERS = List.of(new Part.Symbol("the other entries"));

  private static final Entry OWED =
      new Entry(null, Entry.Duty.OWED, Set.of(), null, Trace.EMPTY, Trace.EMPTY);

  private final Program program;
  private final Frame callee;
  private final World whole;
  private final World part;
  private final Set<Address> objects = new HashSet<>();
  private final Set<Part> given = new HashSet<>();
  private final Set<Part> reached = new HashSet<>();

  Footprint(Program program, Frame callee, World whole) {
    this.program = program;
    this.callee = callee;
    this.whole = whole;
    callee.inputs().forEach(this::reach);
    given.addAll(reached);
    boolean empty =
        whole.entries().isEmpty() && whole.objects().isEmpty() && whole.conditions().isEmpty();
    part =
        empty
            ? whole
            : whole.with(heap()).withEntries(entries()).forgetting(name -> !mayTest(name));
  }

  World part() {
    return part;
  }

  private void reach(Value start) {
    whole
        .objects()
        .reach(
            start,
            objects,
            value -> {
              Text text = textOf(value);
              for (Part piece : text.parts()) {
                if (piece instanceof Part.Pending pending) {
                  reached.add(pending.anywhere());
                } else if (piece instanceof Part.Root
                    ? !text.has(Part.Fresh.class)
                    : piece.isTracked()
                        || piece instanceof Part.Opaque
                        || piece instanceof Part.Parameter) {
                  reached.add(piece);
                }
              }
            });
  }

  private static Text textOf(Value value) {
    return value instanceof Value.Handle stream
        ? stream.source()
        : value instanceof Value.Content bytes ? bytes.source() : Text.from(value);
  }

  private Heap heap() {
    Heap heap = whole.objects();
    HeapObject all = heap.at(Address.Global.STATICS);
    HeapObject statics =
        all.without(
            slot ->
                slot instanceof Slot.Field held
                    && !isNear(held.field(), callee.body().member())
                    && !whole.isTracked(Objects.requireNonNull(all.get(slot))));
    statics.slots().values().forEach(this::reach);
    Map<Address, HeapObject> kept = new LinkedHashMap<>();
    for (Address address : heap.objects().keySet()) {
      // An earlier turn of a loop made it in this same call.
      if (!callee.outlives(address)) {
        reach(new Value.Reference(address, Type.UNKNOWN, null));
      }
    }
    heap.objects()
        .forEach(
            (address, object) -> {
              if (address == Address.Global.STATICS
                  ? !statics.slots().isEmpty()
                  : objects.contains(address)) {
                kept.put(address, address == Address.Global.STATICS ? statics : object);
              }
            });
    return Heap.of(kept);
  }

  private Map<List<Part>, Entry> entries() {
    Map<List<Part>, Entry> entries = new LinkedHashMap<>();
    whole
        .entries()
        .forEach(
            (path, entry) -> {
              if (!path.equals(OTHERS) && isInReach(path, entry)) {
                entries.put(path, isOwn(entry) ? entry : entry.withoutPast());
              } else if (entry.isOwed()
                  && callee.inputs().get(Body.SELF) instanceof Value.Reference) {
                entries.put(OTHERS, OWED);
              }
            });
    return entries;
  }

  /** Any code can spell a chosen name again; a fresh one must be handed over, or come from here. */
  private boolean isInReach(List<Part> path, Entry entry) {
    boolean fresh = false;
    for (Part piece : path) {
      if (piece instanceof Part.Fresh) {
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
    if (after.equals(part) && after.entries().isEmpty()) {
      return whole;
    }
    Map<List<Part>, Entry> entries = entriesAfter(after);
    List<Text> leftBehind = new ArrayList<>();
    Heap heap =
        after.objects().equals(part.objects())
            ? whole.objects()
            : heapAfter(outcome, caller, leftBehind);
    for (Text text : leftBehind) {
      for (List<Part> path : after.entriesIn(text)) {
        entries.computeIfPresent(path, (key, entry) -> isOwn(entry) ? entry.inOtherHands() : entry);
      }
    }
    Map<Part, Boolean> conditions = new LinkedHashMap<>(whole.conditions());
    conditions.keySet().removeAll(part.conditions().keySet());
    after
        .conditions()
        .forEach(
            (name, truthy) -> {
              if (part.conditions().containsKey(name)
                  || given.contains(name)
                  || name.equals(Branches.nameOf(outcome.value(), true))
                  || (name instanceof Part.Pending pending && isNear(pending.member(), caller))) {
                conditions.put(name, truthy);
              }
            });
    return withoutBorrowed(
        after.withEntries(entries).with(heap).withConditions(conditions), outcome.value());
  }

  private Map<List<Part>, Entry> entriesAfter(World after) {
    Entry others = after.entry(OTHERS);
    Map<List<Part>, Entry> entries = new LinkedHashMap<>();
    whole
        .entries()
        .forEach(
            (path, entry) -> {
              Entry passed = path.equals(OTHERS) ? null : part.entry(path);
              Entry now = after.entry(path);
              if (passed == null) {
                entries.put(path, others == null ? entry : sharingFate(entry, others));
              } else if (now != null) {
                entries.put(
                    path, now.equals(passed) ? entry : isOwn(entry) ? now : withPast(now, entry));
              }
            });
    after
        .entries()
        .forEach(
            (path, entry) -> {
              if (part.entry(path) == null) {
                entries.put(path, entry);
              }
            });
    return entries;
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
    World after = outcome.world();
    Map<Address, HeapObject> merged = new LinkedHashMap<>(whole.objects().objects());
    part.objects()
        .objects()
        .forEach(
            (address, passed) ->
                merged.put(
                    address, whole.objects().at(address).without(passed.slots()::containsKey)));
    after
        .objects()
        .objects()
        .forEach(
            (address, object) -> {
              HeapObject unseen = merged.getOrDefault(address, HeapObject.empty(object.extent()));
              Map<Slot, Value> slots = new LinkedHashMap<>(unseen.slots());
              object
                  .slots()
                  .forEach(
                      (slot, value) -> {
                        if (whole.objects().at(address).get(slot) != null
                            || !(slot instanceof Slot.Field held)
                            || concerns(caller, address, held.field(), after.texts(value))) {
                          // A link that the callee wrote down says less than what it could not see.
                          slots.merge(
                              slot,
                              value,
                              (known, written) ->
                                  written instanceof Value.Reference link
                                          && link.address().equals(new Address.Held(address, slot))
                                      ? known
                                      : written);
                        } else {
                          leftBehind.addAll(after.texts(value));
                        }
                      });
              merged.put(address, new HeapObject(slots, object.extent()));
            });
    merged
        .entrySet()
        .removeIf(
            object ->
                object.getValue().slots().isEmpty()
                    && !(object.getKey() instanceof Address.Allocated
                        && (after.objects().objects().containsKey(object.getKey())
                            || callee.outlives(object.getKey()))));
    return Heap.of(merged)
        .retaining(
            List.of(outcome.value()),
            address ->
                whole.objects().objects().containsKey(address)
                    || (!(address instanceof Address.Held) && callee.outlives(address)));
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
    List<List<Part>> borrowed = new ArrayList<>();
    world
        .entries()
        .forEach(
            (path, entry) -> {
              if (entry.born() == null && whole.entry(path) == null) {
                borrowed.add(path);
              }
            });
    if (borrowed.isEmpty()) {
      return world;
    }
    Consumer<Value> keep = value -> borrowed.removeAll(world.entriesIn(textOf(value)));
    Set<Address> seen = new HashSet<>();
    world.objects().reach(result, seen, keep);
    world
        .objects()
        .objects()
        .keySet()
        .forEach(address -> world.objects().reach(address, seen, keep));
    Map<List<Part>, Entry> entries = new LinkedHashMap<>(world.entries());
    borrowed.forEach(entries::remove);
    return world.withEntries(entries);
  }
}
