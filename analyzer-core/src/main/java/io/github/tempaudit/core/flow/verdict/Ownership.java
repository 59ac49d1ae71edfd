package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.flow.program.EntryPoints;
import io.github.tempaudit.core.flow.verdict.EntryOutcome.Holder;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.ArrayMap;
import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Heap;
import io.github.tempaudit.core.value.Outcome;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Reach;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Decides, when a body ends, who must delete each entry that it made. A return hands the entry on,
 * and so does a field, except when a constructor throws. An entry that nothing leads to any more is
 * judged by {@link Leaks} and dropped from the world.
 */
public final class Ownership {
  private final Recorder recorder;
  private final FieldPublisher publisher;
  private final EntryPoints entryPoints;

  public Ownership(Recorder recorder, FieldPublisher publisher, EntryPoints entryPoints) {
    this.recorder = recorder;
    this.publisher = publisher;
    this.entryPoints = entryPoints;
  }

  public static boolean isFilled(List<Part> directory, World world) {
    return world.entries().entrySet().stream()
        .anyMatch(
            child ->
                Parts.isBelow(child.getKey(), directory)
                    && child.getValue().is(DiskState.EXISTS)
                    && !child.getValue().is(DiskState.AT_EXIT));
  }

  /** Judges the entries that the body made, and returns its outcomes as the caller sees them. */
  public List<Outcome> settle(Frame frame, World before, List<Outcome> outcomes) {
    Map<List<Part>, List<EntryOutcome>> ends = new LinkedHashMap<>();
    List<Outcome> settled = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      World world = outcome.world();
      Map<List<Part>, List<ProjectField>> fields =
          frame.top() && outcome.thrown() == null ? publish(frame, outcome) : Map.of();
      World left = collectEnds(frame, before, outcome, fields, ends);
      List<Value> roots = new ArrayList<>(frame.inputs());
      roots.add(outcome.value());
      settled.add(outcome.with(left.with(world.objects().retaining(roots, frame::outlives))));
    }
    ends.forEach((path, routes) -> new Leaks(recorder, frame, entryPoints, path, routes).judge());
    return settled;
  }

  /**
   * Adds an outcome for each entry that the body made. Returns the world without those that no
   * caller can reach.
   */
  private static World collectEnds(
      Frame frame,
      World before,
      Outcome outcome,
      Map<List<Part>, List<ProjectField>> fields,
      Map<List<Part>, List<EntryOutcome>> ends) {
    World world = outcome.world();
    ArrayMap<List<Part>, Entry> entries = world.indexedEntries();
    BitSet ended = new BitSet();
    Map<List<Part>, Holder> holders = null;
    for (int i = 0; i < entries.size(); i++) {
      List<Part> path = entries.key(i);
      // An entry that was owed before this call comes from an earlier turn of the caller's loop,
      // and is judged in the caller.
      Entry earlier = before.indexedEntries().getKeyIn(entries, i);
      if (isJudgedIn(frame, path, entries.value(i)) && (earlier == null || !earlier.isOwed())) {
        holders = holders != null ? holders : holders(frame, outcome, fields);
        Holder holder = holders.getOrDefault(path, Holder.NOTHING);
        ends.computeIfAbsent(path, key -> new ArrayList<>())
            .add(
                new EntryOutcome(
                    outcome, entries.value(i), holder, fields.getOrDefault(path, List.of())));
        if (holder == Holder.NOTHING
            && !frame.top()
            && !isInReachableDirectory(path, frame, holders, world)) {
          ended.set(i);
        }
      }
    }
    return world.withEntries(entries.filter(i -> !ended.get(i)));
  }

  private Map<List<Part>, List<ProjectField>> publish(Frame frame, Outcome outcome) {
    Map<List<Part>, List<ProjectField>> fields = publisher.publishHeap(outcome.world());
    Member root = recorder.root();
    if (frame.context() != null || root.isExported() || !root.modifiers().annotations().isEmpty()) {
      publisher.publishEscaped(outcome.value(), outcome.world()).forEach(fields::putIfAbsent);
    }
    return fields;
  }

  /**
   * Whether this body made the entry and must judge it. A caller can build a name again that the
   * program chose, so such an entry is judged only in the outermost body that is followed.
   */
  private static boolean isJudgedIn(Frame frame, List<Part> path, Entry entry) {
    Site born = entry.born();
    return born != null
        && born.isWithin(frame.context())
        && (frame.top() || Parts.freshName(path) != null);
  }

  private static boolean isInReachableDirectory(
      List<Part> path, Frame frame, Map<List<Part>, Holder> holders, World world) {
    for (List<Part> above : Parts.prefixes(Parts.parent(path))) {
      Entry entry = world.entry(above);
      if (entry != null && (holders.containsKey(above) || !isJudgedIn(frame, above, entry))) {
        return true;
      }
    }
    return false;
  }

  private static Map<List<Part>, Holder> holders(
      Frame frame, Outcome outcome, Map<List<Part>, List<ProjectField>> fields) {
    World world = outcome.world();
    Map<List<Part>, Holder> holders = new HashMap<>();
    Function<Holder, Consumer<Value>> mark =
        holder ->
            value -> {
              if (value instanceof Text text && text.isTracked()) {
                for (List<Part> path : world.entriesIn(text)) {
                  if (!isSibling(text, path)) {
                    holders.putIfAbsent(
                        path,
                        holder == Holder.OTHER && fields.containsKey(path) ? Holder.FIELD : holder);
                  }
                }
              }
            };
    Consumer<Value> inOther = mark.apply(Holder.OTHER);
    Heap heap = world.objects();
    Reach reach = heap.reach();
    if (outcome.thrown() != null && frame.isConstructor()) {
      // Nobody gets the object whose constructor throws.
      reach.avoid(Address.of(frame.self()));
    }
    for (int i = 0; i < heap.size(); i++) {
      Address address = heap.objects().key(i);
      if (address instanceof Address.Global && frame.top()) {
        // A system property only lends a path to whoever reads it.
        heap.at(address)
            .without(Slot::isContent)
            .slots()
            .forEach((slot, held) -> reach.from(held, inOther));
      } else if (frame.outlives(address)) {
        reach.fromObject(i, inOther);
      }
    }
    reach.from(outcome.value(), mark.apply(Holder.RESULT));
    frame.inputs().forEach(input -> reach.from(input, inOther));
    return holders;
  }

  /**
   * Whether a path only extends an entry's name, as {@code name + ".svg"} does, and so is another
   * file.
   */
  private static boolean isSibling(Text text, List<Part> entry) {
    List<Part> parts = text.parts();
    return Parts.freshName(entry) != null
        && parts.size() > entry.size()
        && parts.subList(0, entry.size()).equals(entry)
        && parts.get(entry.size()) instanceof Part.Literal ending
        && ending.text().matches("[-._\\w]+");
  }
}
