package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The part of a world that one call can reach. The callee runs in that alone, so its summary also
 * serves the routes that differ only in the rest.
 */
final class Slice {
  /** Stands for the owed entries out of reach, which the callee can only strand by throwing. */
  private static final List<Part> OTHERS = List.of(new Part.Symbol("the other entries"));

  private static final Entry OWED =
      new Entry(null, Entry.Duty.OWED, Set.of(), null, Trace.EMPTY, Trace.EMPTY);

  private final Run run;
  private final Frame callee;
  private final World whole;
  private final World part;
  private final Set<Object> reached = new HashSet<>();

  Slice(Run run, Frame callee, Value closure, World whole) {
    this.run = run;
    this.callee = callee;
    this.whole = whole;
    callee.inputs().forEach(this::reach);

    reach(closure);
    if (whole.entries().isEmpty() && whole.heap().isEmpty() && whole.assumed().isEmpty()) {
      part = whole;
      return;
    }
    whole
        .heap()
        .forEach(
            (cell, value) -> {
              if (isRoot(cell, value)) {
                reach(value);
              }
            });
    part = whole.withEntries(entries()).withHeap(heap()).withAssumed(assumed());
  }

  World part() {
    return part;
  }

  /** The whole world after the call, without what the callee only looked up for itself. */
  World putBack(Outcome outcome, Member caller) {
    World after = outcome.world();
    if (after.equals(part)) {
      return whole;
    }
    Entry others = after.entry(OTHERS);
    Map<List<Part>, Entry> entries = new LinkedHashMap<>();
    whole
        .entries()
        .forEach(
            (path, entry) -> {
              Entry given = path.equals(OTHERS) ? null : part.entry(path);
              Entry now = after.entry(path);
              if (given == null) {
                entries.put(path, others == null ? entry : sharingFate(entry, others));
              } else if (now != null) {
                entries.put(
                    path, now.equals(given) ? entry : isOwn(entry) ? now : withPast(now, entry));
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

    Map<World.Cell, Value> heap = new LinkedHashMap<>(whole.heap());
    heap.keySet()
        .removeIf(cell -> part.heap().containsKey(cell) && !after.heap().containsKey(cell));
    List<Text> leftBehind = new ArrayList<>();
    after
        .heap()
        .forEach(
            (cell, value) -> {
              if (heap.containsKey(cell) || concerns(caller, cell, value, after)) {
                heap.put(cell, value);
              } else {
                leftBehind.addAll(after.texts(value));
                run.fields.publish(cell.field(), value, after);
              }
            });
    for (Text text : leftBehind) {
      for (List<Part> path : after.entriesIn(text)) {
        entries.computeIfPresent(path, (key, entry) -> isOwn(entry) ? entry.inOtherHands() : entry);
      }
    }

    Map<Part.Pending, Boolean> assumed = new LinkedHashMap<>(whole.assumed());
    after
        .assumed()
        .forEach(
            (pending, truthy) -> {
              if (isNear(pending.member(), caller)
                  || Text.from(outcome.value()).parts().contains(pending)) {
                assumed.put(pending, truthy);
              }
            });
    return withoutBorrowed(
        after.withEntries(entries).withHeap(heap).withAssumed(assumed), outcome.value());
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

  /**
   * What another class keeps in an object that this run did not make is that class's affair, unless
   * the caller handed it over.
   */
  private boolean concerns(Member caller, World.Cell cell, Value value, World world) {
    return cell.object() != null
        || isNear(cell.field(), caller)
        || world.texts(value).stream().anyMatch(this::wasHandedOver);
  }

  private boolean wasHandedOver(Text text) {
    return text.parts().stream()
        .anyMatch(piece -> !(piece instanceof Part.Pending) && reached.contains(piece));
  }

  /** Drops the entries that the callee took from a field and that nothing leads to any more. */
  private World withoutBorrowed(World world, Value result) {
    Map<List<Part>, Entry> entries = new LinkedHashMap<>(world.entries());
    List<List<Part>> borrowed = new ArrayList<>();
    entries.forEach(
        (path, entry) -> {
          if (entry.born() == null && whole.entry(path) == null) {
            borrowed.add(path);
          }
        });
    if (borrowed.isEmpty()) {
      return world;
    }
    Stream.concat(Stream.of(result), world.heap().values().stream())
        .flatMap(
            value ->
                world
                    .texts(value instanceof Value.Handle stream ? stream.source() : value)
                    .stream())
        .forEach(text -> borrowed.removeAll(world.entriesIn(text)));
    borrowed.forEach(entries::remove);
    return world.withEntries(entries);
  }

  private void reach(Value start) {
    whole.reach(
        start,
        value -> {
          if (value instanceof Value.Instance instance) {
            reached.add(instance.site());
          } else {
            for (Part piece :
                (value instanceof Value.Handle stream ? stream.source() : Text.from(value))
                    .parts()) {
              if (piece instanceof Part.Fresh
                  || piece instanceof Part.Pending
                  || piece instanceof Part.Untrusted
                  || isChosenPath(piece, value)) {
                reached.add(piece);
              }
            }
          }
        });
  }

  private static boolean isChosenPath(Part piece, Value value) {
    return piece instanceof Part.Root && !Text.from(value).has(Part.Fresh.class);
  }

  private boolean isRoot(World.Cell cell, Value value) {
    Site object = cell.object();
    return object != null
        ? object.isWithin(callee.context())
        : isNear(cell.field(), callee.body().member()) || whole.isTracked(value);
  }

  private Map<World.Cell, Value> heap() {
    Map<World.Cell, Value> heap = new LinkedHashMap<>();
    whole
        .heap()
        .forEach(
            (cell, value) -> {
              if (reached.contains(cell.object()) || isRoot(cell, value)) {
                heap.put(cell, value);
              }
            });
    return heap;
  }

  private Map<List<Part>, Entry> entries() {
    Map<List<Part>, Entry> entries = new LinkedHashMap<>();
    whole
        .entries()
        .forEach(
            (path, entry) -> {
              if (!path.equals(OTHERS) && isInReach(path, entry)) {
                entries.put(path, isOwn(entry) ? entry : entry.withoutPast());
              } else if (entry.isOwed()) {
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

  /** Whether an earlier turn of a loop made it in this same call. */
  private boolean isOwn(Entry entry) {
    return entry.born() != null && entry.born().isWithin(callee.context());
  }

  private Map<Part.Pending, Boolean> assumed() {
    Map<Part.Pending, Boolean> assumed = new LinkedHashMap<>(whole.assumed());
    assumed
        .keySet()
        .removeIf(pending -> !reached.contains(pending) && !mayConsult(pending.member()));
    return assumed;
  }

  private boolean mayConsult(Member member) {
    Member reader = callee.body().member();
    return isNear(member, reader)
        && ((member instanceof ProjectField field && reader instanceof ProjectMethod method)
            ? run.program.knowledge().mayTouch(method, field)
            : reader.identifiers().contains(member.name()));
  }

  private boolean isNear(Member one, Member other) {
    return run.program.hierarchy().areRelated(one.owner(), other.owner());
  }
}
