package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.semantics.Branches;
import io.github.tempaudit.core.flow.verdict.Duties;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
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
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts what a callee did to its {@link Footprint} back into the caller's world. */
final class WriteBack {
  private final Footprint footprint;
  private final Frame callee;
  private final Member caller;
  private final World whole;
  private final World part;
  private @Nullable ArrayMap<Address, HeapObject> outsideFootprint;

  WriteBack(Footprint footprint, Member caller) {
    this.footprint = footprint;
    this.callee = footprint.callee();
    this.caller = caller;
    this.whole = footprint.whole();
    this.part = footprint.part();
  }

  /** The whole world after the call, without what the callee only looked up or kept for itself. */
  World worldAfter(Outcome outcome) {
    World after = outcome.world();
    if (after.indexedEntries().isEmpty() && after.equals(part)) {
      return whole;
    }
    ArrayMap<List<Part>, Entry> entries = entriesAfter(after);
    List<Text> leftBehind = new ArrayList<>();
    Heap heap =
        after.objects().equals(part.objects()) ? whole.objects() : heapAfter(outcome, leftBehind);
    for (Text text : leftBehind) {
      for (List<Part> path : after.entriesIn(text)) {
        Entry entry = entries.get(path);
        entries =
            entry != null && footprint.isMadeInCall(entry)
                ? entries.with(path, entry.inOtherHands())
                : entries;
      }
    }
    return withoutUnreachableFieldEntries(
        after.withEntries(entries).with(heap).withConditions(conditionsAfter(outcome)),
        outcome.value());
  }

  private ArrayMap<Part, Boolean> conditionsAfter(Outcome outcome) {
    ArrayMap<Part, Boolean> all = whole.conditions();
    ArrayMap<Part, Boolean> passed = part.conditions();
    ArrayMap<Part, Boolean> after = outcome.world().conditions();
    ArrayMap<Part, Boolean> conditions = all.filter(i -> passed.indexOfKeyIn(all, i) < 0);
    for (int i = 0; i < after.size(); i++) {
      Part name = after.key(i);
      if (passed.indexOfKeyIn(after, i) >= 0
          || footprint.isGiven(name)
          || name.equals(Branches.nameOf(outcome.value(), true))
          || (name instanceof Part.Pending pending
              && footprint.areInRelatedClasses(pending.member(), caller))) {
        conditions = conditions.with(name, after.value(i));
      }
    }
    return conditions;
  }

  private ArrayMap<List<Part>, Entry> entriesAfter(World world) {
    ArrayMap<List<Part>, Entry> all = whole.indexedEntries();
    ArrayMap<List<Part>, Entry> after = world.indexedEntries();
    Entry others = after.get(Footprint.OUT_OF_REACH_PATH);
    ArrayMap.Builder<List<Part>, Entry> entries = ArrayMap.builder();
    for (int i = 0; i < all.size(); i++) {
      Entry entry = all.value(i);
      Entry passed =
          all.key(i).equals(Footprint.OUT_OF_REACH_PATH)
              ? null
              : part.indexedEntries().getKeyIn(all, i);
      Entry now = after.getKeyIn(all, i);
      if (passed == null) {
        entries.putKeyIn(all, i, others == null ? entry : Duties.afterClosure(entry, others));
      } else if (now != null) {
        entries.putKeyIn(
            all,
            i,
            now.equals(passed)
                ? entry
                : footprint.isMadeInCall(entry) ? now : Duties.afterCallee(now, entry));
      }
    }
    for (int i = 0; i < after.size(); i++) {
      if (part.indexedEntries().indexOfKeyIn(after, i) < 0) {
        entries.putKeyIn(after, i, after.value(i));
      }
    }
    return entries.build();
  }

  private Heap heapAfter(Outcome outcome, List<Text> leftBehind) {
    World world = outcome.world();
    ArrayMap<Address, HeapObject> after = world.objects().objects();
    ArrayMap<Address, HeapObject> outsideFootprint = outsideFootprint();
    ArrayMap.Builder<Address, HeapObject> changed = outsideFootprint.toBuilder();
    for (int i = 0; i < after.size(); i++) {
      changed.putKeyIn(
          after,
          i,
          objectAfter(
              after.key(i),
              outsideFootprint.getKeyIn(after, i),
              after.value(i),
              world,
              leftBehind));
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
  private ArrayMap<Address, HeapObject> outsideFootprint() {
    if (outsideFootprint == null) {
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
      outsideFootprint = rest.build();
    }
    return outsideFootprint;
  }

  /**
   * An object after the call: the slots that the callee could not see, and those of its own that
   * the caller keeps.
   */
  private HeapObject objectAfter(
      Address address,
      @Nullable HeapObject hidden,
      HeapObject object,
      World after,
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
              boolean kept =
                  callerKeeps(address, held.field(), texts)
                      || (after.leadsToOwed(all.value(i))
                          && footprint.namesCleanup(caller, held.field()));
              leftBehind.addAll(kept ? List.of() : texts);
              return kept;
            });
    if (hidden == null || hidden.slots().isEmpty()) {
      return object.withSlots(written);
    }
    ArrayMap.Builder<Slot, Value> slots = hidden.slots().toBuilder();
    for (int i = 0; i < written.size(); i++) {
      // A reference that only names the slot's own access path must not replace a known value.
      if (hidden.slots().indexOfKeyIn(written, i) < 0
          || !(written.value(i) instanceof Value.Reference link
              && link.address().equals(new Address.Held(address, written.key(i))))) {
        slots.putKeyIn(written, i, written.value(i));
      }
    }
    return object.withSlots(slots.build());
  }

  /**
   * Whether the caller keeps a field that the callee wrote. Another class's field of an object made
   * elsewhere is analysed with that class, unless the caller passed its value.
   */
  private boolean callerKeeps(Address address, ProjectField field, List<Text> held) {
    if (footprint.areInRelatedClasses(field, caller)
        || held.stream()
            .anyMatch(
                text ->
                    text.parts().stream()
                            .anyMatch(piece -> piece.isTracked() && footprint.isGiven(piece))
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
  private World withoutUnreachableFieldEntries(World world, Value result) {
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
            borrowed.removeAll(world.entriesIn(Footprint.textOf(value)));
          }
        };
    Reach reach = world.objects().reach();
    reach.from(result, keep);
    reach.fromObjects(address -> !borrowed.isEmpty(), keep);
    return world.withEntries(entries.filter(i -> !borrowed.contains(entries.key(i))));
  }
}
