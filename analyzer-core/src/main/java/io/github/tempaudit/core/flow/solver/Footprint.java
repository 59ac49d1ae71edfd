package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.flow.verdict.Duties;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.ArrayMap;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Heap;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Reach;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The part of a world that one call can reach. The callee runs in that alone, so its summary also
 * serves the routes that differ only in the rest.
 */
final class Footprint {
  /** The made-up path under which a closure's world has {@link Duties#OUT_OF_REACH}. */
  static final List<Part> OUT_OF_REACH_PATH = Text.of(new Part.Symbol("the other entries")).parts();

  private final Program program;
  private final Frame callee;
  private final World whole;
  private final World part;
  private final Reach objects;
  private final Set<Part> given = new HashSet<>();
  private final Set<Part> reached = new HashSet<>();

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

  World whole() {
    return whole;
  }

  Frame callee() {
    return callee;
  }

  /** Whether the call's receiver or arguments lead to a text with this part. */
  boolean isGiven(Part piece) {
    return given.contains(piece);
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
          : piece.isTracked() || piece instanceof Part.Opaque || piece instanceof Part.Parameter) {
        reached.add(piece);
      }
    }
  }

  static Text textOf(Value value) {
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
                    || areInRelatedClasses(held.field(), callee.body().member())
                    || whole.isTracked(slots.value(i)));
    statics.forEach((slot, value) -> reach(value));
    // An earlier turn of a loop made these in this same call.
    objects.fromObjects(address -> !callee.outlives(address), this::noteParts);
    int global = heap.indexOf(Address.Global.STATICS);
    ArrayMap<Address, HeapObject> narrowed =
        statics.size() == slots.size()
            ? heap.objects()
            : heap.objects().withValue(global, all.withSlots(statics));
    return heap.withObjects(
        narrowed.filter(i -> i == global ? !statics.isEmpty() : objects.hasEntered(i)));
  }

  private Map<List<Part>, Entry> entries() {
    ArrayMap<List<Part>, Entry> all = whole.indexedEntries();
    ArrayMap.Builder<List<Part>, Entry> entries = ArrayMap.builder();
    for (int i = 0; i < all.size(); i++) {
      Entry entry = all.value(i);
      if (!all.key(i).equals(OUT_OF_REACH_PATH) && isInReach(all.key(i), entry)) {
        entries.putKeyIn(all, i, isMadeInCall(entry) ? entry : Duties.forCallee(entry));
      } else if (entry.isOwed() && callee.inputs().get(Body.SELF) instanceof Value.Reference) {
        entries.put(OUT_OF_REACH_PATH, Duties.OUT_OF_REACH);
      }
    }
    return entries.build();
  }

  /**
   * Whether the callee can name the entry. Any code can build a fixed name again; a random one must
   * be passed in, or made in this call.
   */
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
    return !fresh || isMadeInCall(entry);
  }

  /** Whether the entry was made during this call. */
  boolean isMadeInCall(Entry entry) {
    return entry.born() != null && entry.born().isWithin(callee.context());
  }

  private boolean mayTest(Part name) {
    Member reader = callee.body().member();
    return reached.contains(name)
        || (name instanceof Part.Pending pending
            && areInRelatedClasses(pending.member(), reader)
            && (pending.member() instanceof ProjectField field
                ? program.mentions().mayTouch(reader, field)
                : reader.identifiers().contains(pending.member().name())));
  }

  /** Whether a member names a method of the field's class that may delete what it holds. */
  boolean namesCleanup(Member user, ProjectField field) {
    return field.owner().methods().stream()
        .anyMatch(
            method ->
                method != callee.body().member()
                    && user.identifiers().contains(method.name())
                    && method.identifiers().contains(field.name())
                    && program.vocabulary().mayDelete(method));
  }

  boolean areInRelatedClasses(Member one, Member other) {
    return program.hierarchy().areRelated(one.owner(), other.owner());
  }
}
