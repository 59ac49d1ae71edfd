package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Decides, when a body ends, who answers for each entry that it made. A return hands the entry on,
 * and so does a field, except when a constructor throws. What nothing leads to any more is judged
 * here and dropped from the world.
 */
final class Ownership {
  /** What holds an entry when a body ends. */
  enum Holder {
    NOTHING,
    RESULT,
    /** An argument, or an object that lives on. */
    OTHER,
    /** A field, when the run follows the object no further. */
    FIELD
  }

  /** One entry on one route out of a body. */
  record Fate(Outcome outcome, Entry entry, Holder holder) {}

  private final Run run;
  private final Set<List<Part>> emptied = new HashSet<>();

  Ownership(Run run) {
    this.run = run;
  }

  /** Notes that on some route, something in this directory is deleted. */
  void emptied(List<Part> directory) {
    emptied.add(directory);
  }

  boolean isEverEmptied(List<Part> directory) {
    return emptied.contains(directory);
  }

  static boolean isFilled(List<Part> directory, World world) {
    return world.entries().entrySet().stream()
        .anyMatch(
            child ->
                Parts.isBelow(child.getKey(), directory)
                    && child.getValue().is(Entry.Mark.EXISTS)
                    && !child.getValue().is(Entry.Mark.AT_EXIT));
  }

  List<Outcome> settle(Frame frame, List<Value> captured, World before, List<Outcome> outcomes) {
    Map<List<Part>, List<Fate>> fates = new LinkedHashMap<>();
    List<Outcome> settled = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      World world = outcome.world();
      if (world.entries().isEmpty() && world.heap().isEmpty()) {
        settled.add(outcome);
        continue;
      }
      Map<List<Part>, Holder> holders = new HashMap<>();
      Set<Site> alive = trace(frame, captured, outcome, holders);
      Map<List<Part>, Entry> kept = new LinkedHashMap<>(world.entries());
      world
          .entries()
          .forEach(
              (path, entry) -> {
                // What an earlier call made, in the caller's loop, is the caller's by now.
                Entry earlier = before.entry(path);
                if (isJudgedIn(frame, path, entry) && (earlier == null || !earlier.isOwed())) {
                  Holder holder = holders.getOrDefault(path, Holder.NOTHING);
                  fates
                      .computeIfAbsent(path, key -> new ArrayList<>())
                      .add(new Fate(outcome, entry, holder));
                  if (holder == Holder.NOTHING
                      && !frame.top()
                      && !isInLivingDirectory(path, frame, holders, world)) {
                    kept.remove(path);
                  }
                }
              });
      Map<World.Cell, Value> heap = new LinkedHashMap<>(world.heap());
      heap.keySet()
          .removeIf(cell -> !frame.top() && isLocal(cell, frame) && !alive.contains(cell.object()));
      settled.add(outcome.with(world.withEntries(kept).withHeap(heap)));
    }
    if (frame.body().isComplete() && !run.observer.isMuted()) {
      fates.forEach((path, routes) -> new Leaks(run, frame, path, routes).judge());
    }
    return settled;
  }

  /** A name that the program chose can be spelled again, so it is never lost before the top. */
  private static boolean isJudgedIn(Frame frame, List<Part> path, Entry entry) {
    Site born = entry.born();
    return born != null
        && born.isWithin(frame.context())
        && (frame.top() || Parts.freshName(path) != null);
  }

  private static boolean isInLivingDirectory(
      List<Part> path, Frame frame, Map<List<Part>, Holder> holders, World world) {
    for (List<Part> above : Parts.prefixes(Parts.parent(path))) {
      Entry entry = world.entry(above);
      if (entry != null && (holders.containsKey(above) || !isJudgedIn(frame, above, entry))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLocal(World.Cell cell, Frame frame) {
    return cell.object() != null && cell.object().isWithin(frame.context());
  }

  /** Finds what holds each entry, and returns the objects that are still in reach. */
  private Set<Site> trace(
      Frame frame, List<Value> captured, Outcome outcome, Map<List<Part>, Holder> holders) {
    World world = outcome.world();
    Set<Site> alive = new HashSet<>();
    BiConsumer<Value, Holder> mark =
        (start, holder) ->
            world.reach(
                start,
                value -> {
                  if (value instanceof Value.Instance instance) {
                    alive.add(instance.site());
                  } else if (value instanceof Text text && text.isTracked()) {
                    world.entriesIn(text).forEach(path -> holders.putIfAbsent(path, holder));
                  }
                });
    boolean stillborn = outcome.thrown() != null && frame.isConstructor();
    Site self = frame.inputs().get(0) instanceof Value.Instance instance ? instance.site() : null;
    world
        .heap()
        .forEach(
            (cell, value) -> {
              boolean ownField =
                  Objects.equals(cell.object(), self)
                      && !cell.field().isStatic()
                      && run.program
                          .hierarchy()
                          .isSubtype(
                              frame.body().member().owner().type(),
                              cell.field().owner().type().name());
              if (!isLocal(cell, frame) && !(stillborn && ownField)) {
                mark.accept(value, frame.top() ? Holder.FIELD : Holder.OTHER);
              }
            });
    mark.accept(outcome.value(), Holder.RESULT);
    if (!frame.top()) {
      Stream.concat(frame.inputs().stream().skip(stillborn ? 1 : 0), captured.stream())
          .forEach(value -> mark.accept(value, Holder.OTHER));
    }
    return alive;
  }
}
