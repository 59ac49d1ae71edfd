package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.ArrayMap;
import io.github.tempaudit.core.value.Circumstance;
import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Outcome;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Uncertainty;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the duty to delete an entry passes through calls, callbacks and loops. */
public final class Duties {
  /**
   * A placeholder for all the owed entries that a closure cannot reach. It records whether the
   * closure throws, which would leak them. A method needs none, since it declares what it throws.
   */
  public static final Entry OUT_OF_REACH = Entry.of(null, Entry.Duty.OWED, Trace.EMPTY, null);

  private Duties() {}

  /** Puts a mark on each owed entry whose path the values lead to. */
  public static World markOwed(List<Value> values, Uncertainty mark, World start) {
    World world = start;
    for (Value value : start.owesAny() ? values : List.<Value>of()) {
      for (Text text : start.texts(value)) {
        world = world.update(text.path(), entry -> entry.isOwed() ? entry.with(mark) : entry);
      }
    }
    return world;
  }

  /**
   * Applies what happened to {@link #OUT_OF_REACH} in a closure to one of the entries it stood for.
   */
  public static Entry afterClosure(Entry entry, Entry placeholder) {
    return placeholder.isOwed()
        ? withFailureOf(placeholder, entry)
        : entry.discharged(Entry.Duty.NONE);
  }

  /**
   * An entry as a callee gets it: without earlier failures and uncertainties, so that more calls
   * share a summary. Whether a directory may be filled is kept, since a plain delete depends on it.
   */
  public static Entry forCallee(Entry entry) {
    return entry.withoutPast().with(Uncertainty.MAY_BE_FILLED, entry.is(Uncertainty.MAY_BE_FILLED));
  }

  /** Restores, after a call, the marks that {@link #forCallee} removed. */
  public static Entry afterCallee(Entry now, Entry before) {
    Entry hinted = now.withHintsOf(before);
    return before.is(Circumstance.INTERRUPTED) && before.lastFailure().last() != null
        ? withFailureOf(before, hinted.with(Circumstance.INTERRUPTED, false))
        : hinted;
  }

  private static Entry withFailureOf(Entry failed, Entry entry) {
    Step failure = failed.lastFailure().last();
    return failed.is(Circumstance.INTERRUPTED) && failure != null
        ? entry.interrupted(failure.span(), failure.label())
        : entry;
  }

  /**
   * Ends the duty for each entry that a callback, which runs later, deletes on all its normal
   * routes.
   */
  public static World afterCallback(World start, List<Outcome> callback) {
    World world = start;
    for (List<Part> path : start.owesAny() ? start.entries().keySet() : Set.<List<Part>>of()) {
      List<Entry> ends = normalEnds(path, callback).toList();
      world = world.update(path, now -> now.isOwed() ? afterCallback(now, ends) : now);
    }
    return world;
  }

  private static Entry afterCallback(Entry now, List<Entry> ends) {
    Predicate<Entry> deleted =
        end ->
            end.duty() == Entry.Duty.MET
                || (end.is(DiskState.AT_EXIT) && !now.is(DiskState.AT_EXIT));
    List<Entry> left = ends.stream().filter(end -> end.isOwed() && !deleted.test(end)).toList();
    if (ends.stream().anyMatch(deleted)
        && left.stream()
            .allMatch(
                end -> end.is(Circumstance.INTERRUPTED) && !now.is(Circumstance.INTERRUPTED))) {
      return now.discharged(Entry.Duty.MET);
    }
    return left.stream().reduce(now, Entry::withHintsOf);
  }

  /**
   * Whether the entry is left only because the route exits a loop before taking it from its
   * collection, while another route takes and deletes it. Such a loop is assumed to visit every
   * element.
   */
  static boolean isSkippedByLoopExit(Entry left, Stream<Entry> all) {
    return !left.is(Uncertainty.TAKEN)
        && all.anyMatch(other -> other.is(Uncertainty.TAKEN) && other.duty() == Entry.Duty.MET);
  }

  static Stream<Entry> normalEnds(List<Part> path, List<Outcome> outcomes) {
    return outcomes.stream()
        .filter(end -> end.thrown() == null)
        .flatMap(end -> Stream.ofNullable(end.world().entry(path)));
  }

  /** The world without the duty for a path that a callee's own analysis decides. */
  public static World leftToCallee(Text text, World world) {
    return world.update(text.path(), entry -> entry.discharged(Entry.Duty.NONE));
  }

  /** In a loop that never ends, only the entries that pile up are leaked. */
  public static World inEndlessLoop(World world) {
    return world.updateAll(
        entry -> entry.is(Circumstance.PILES_UP) ? entry : entry.discharged(Entry.Duty.NONE));
  }

  /** The caller's world after a call has thrown. A failed delete stays the reason for its leak. */
  public static World afterThrow(World world, Span call, String label) {
    return world.updateAll(
        entry ->
            entry.isOwed() && !entry.is(DiskState.NOT_EMPTY)
                ? entry.with(Circumstance.INTERRUPTED).after(call, label)
                : entry);
  }

  /**
   * A callee's outcomes, without those that only follow a failure too unlikely to report. All are
   * kept if no normal outcome would remain.
   */
  public static List<Outcome> likely(World before, List<Outcome> all) {
    if (!before.owesAny()) {
      return all;
    }
    List<Outcome> likely = all.stream().filter(outcome -> !onlyEndsDuty(before, outcome)).toList();
    return likely.stream().anyMatch(outcome -> outcome.thrown() == null) ? likely : all;
  }

  /**
   * Judges a callee that deletes an entry on only some of its normal routes. If it also reads or
   * writes the entry, it leaks it on the others. If it only cleans up, its condition may be right,
   * so the entry is marked as possibly deleted.
   */
  public static List<Outcome> afterPartialCleanup(World before, List<Outcome> outcomes) {
    List<List<Part>> removed = before.owesAny() ? removedBy(outcomes, before) : List.of();
    if (removed.isEmpty()) {
      return outcomes;
    }
    List<Outcome> judged = new ArrayList<>(outcomes.size());
    for (Outcome outcome : outcomes) {
      World world = outcome.world();
      for (List<Part> path : outcome.thrown() == null ? removed : List.<List<Part>>of()) {
        boolean sharesExit =
            outcomes.stream()
                .anyMatch(
                    other ->
                        other.exit().equals(outcome.exit()) && isMet(other.world().entry(path)));
        world =
            world.update(
                path,
                entry ->
                    isSkippedByLoopExit(entry, normalEnds(path, outcomes))
                        ? entry.discharged(Entry.Duty.MET)
                        : afterMissedCleanup(entry, sharesExit));
      }
      judged.add(outcome.with(world));
    }
    return judged;
  }

  /**
   * The entry on a route that did not delete it. If another route to the same exit did, and an
   * option was tested, keeping the file may be deliberate.
   */
  private static Entry afterMissedCleanup(Entry entry, boolean sharesExit) {
    if (!entry.isOwed()) {
      return entry;
    }
    return entry.is(Uncertainty.WORKED_ON) && !(sharesExit && entry.is(Uncertainty.OPTIONAL))
        ? entry.with(Uncertainty.OPTIONAL, false)
        : entry.with(Uncertainty.MAY_BE_DELETED);
  }

  private static boolean isMet(@Nullable Entry entry) {
    return entry != null && entry.duty() == Entry.Duty.MET;
  }

  /** Whether a route differs only by a failure too unlikely to report, such as that of a delete. */
  private static boolean onlyEndsDuty(World before, Outcome outcome) {
    ArrayMap<List<Part>, Entry> earlier = before.indexedEntries();
    ArrayMap<List<Part>, Entry> after = outcome.world().indexedEntries();
    if (outcome.thrown() != null
        || !outcome.value().equals(Text.UNKNOWN)
        || outcome.world().posix() != before.posix()
        || after.size() != earlier.size()) {
      return false;
    }
    boolean dutyDropped = false;
    for (int i = 0; i < earlier.size(); i++) {
      Entry now = after.getKeyIn(earlier, i);
      if (now == null) {
        return false;
      }
      dutyDropped |= earlier.value(i).isOwed() && now.duty() == Entry.Duty.NONE;
    }
    return dutyDropped;
  }

  private static List<List<Part>> removedBy(List<Outcome> outcomes, World before) {
    ArrayMap<List<Part>, Entry> entries = before.indexedEntries();
    List<List<Part>> removed = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      boolean met = false;
      for (int j = 0; entries.value(i).isOwed() && j < outcomes.size(); j++) {
        Entry after = outcomes.get(j).world().indexedEntries().getKeyIn(entries, i);
        met |= outcomes.get(j).thrown() == null && isMet(after);
      }
      if (met) {
        removed.add(entries.key(i));
      }
    }
    return removed;
  }
}
