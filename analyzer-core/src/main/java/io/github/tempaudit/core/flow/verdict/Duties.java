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
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** How the duty to delete an entry passes through calls, callbacks and loops. */
public final class Duties {
  /**
   * One entry in place of all the undeleted ones that a closure cannot reach. It can still make
   * them leak, by throwing. A method needs none, since it declares what it throws.
   */
  public static final Entry OUT_OF_REACH = Entry.of(null, Entry.Duty.OWED, Trace.EMPTY, null);

  private Duties() {}

  /** An entry that a closure could not reach, given what became of the one that stood for it. */
  public static Entry afterClosure(Entry entry, Entry standIn) {
    return standIn.isOwed() ? withFailureOf(standIn, entry) : entry.discharged(Entry.Duty.NONE);
  }

  /** A callee does not see what may have happened to an entry before, nor an earlier failure. */
  public static Entry afterCallee(Entry now, Entry before) {
    Entry hinted = now.withHintsOf(before);
    return before.is(Circumstance.INTERRUPTED) && before.mishap().last() != null
        ? withFailureOf(before, hinted.with(Circumstance.INTERRUPTED, false))
        : hinted;
  }

  private static Entry withFailureOf(Entry failed, Entry entry) {
    Step mishap = failed.mishap().last();
    return failed.is(Circumstance.INTERRUPTED) && mishap != null
        ? entry.interrupted(mishap.span(), mishap.label())
        : entry;
  }

  /** What a callback deletes when it runs counts as taken care of now. */
  public static World promised(World start, List<Outcome> callbacks) {
    World world = start;
    for (Outcome outcome : callbacks) {
      for (Map.Entry<List<Part>, Entry> after : outcome.world().entries().entrySet()) {
        world = world.update(after.getKey(), entry -> promised(entry, after.getValue()));
      }
    }
    return world;
  }

  private static Entry promised(Entry now, Entry later) {
    if (later.duty() == Entry.Duty.MET
        || (later.is(DiskState.AT_EXIT) && !now.is(DiskState.AT_EXIT))) {
      return now.discharged(Entry.Duty.MET);
    }
    return now.isOwed() && later.isOwed() ? now.withHintsOf(later) : now;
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
   * A callee's outcomes as its caller counts them. A helper that deletes an entry on one normal
   * route is trusted to do so whenever that is needed.
   */
  public static List<Outcome> afterHelper(World before, List<Outcome> all) {
    if (!before.owesAny()) {
      return all;
    }
    List<Outcome> likely = all.stream().filter(outcome -> !onlyEndsDuty(before, outcome)).toList();
    List<Outcome> outcomes =
        likely.stream().anyMatch(outcome -> outcome.thrown() == null) ? likely : all;
    List<List<Part>> removed = removedBy(outcomes, before);
    List<Outcome> counted = new ArrayList<>(outcomes.size());
    for (Outcome outcome : outcomes) {
      World world = outcome.world();
      for (List<Part> path : outcome.thrown() == null ? removed : List.<List<Part>>of()) {
        world = world.update(path, entry -> entry.discharged(Entry.Duty.MET));
      }
      counted.add(outcome.with(world));
    }
    return counted;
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
    boolean forgiven = false;
    for (int i = 0; i < earlier.size(); i++) {
      Entry now = after.getKeyIn(earlier, i);
      if (now == null) {
        return false;
      }
      forgiven |= earlier.value(i).isOwed() && now.duty() == Entry.Duty.NONE;
    }
    return forgiven;
  }

  private static List<List<Part>> removedBy(List<Outcome> outcomes, World before) {
    ArrayMap<List<Part>, Entry> entries = before.indexedEntries();
    List<List<Part>> removed = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      boolean met = false;
      for (int j = 0; entries.value(i).isOwed() && j < outcomes.size(); j++) {
        Entry after = outcomes.get(j).world().indexedEntries().getKeyIn(entries, i);
        met |= outcomes.get(j).thrown() == null && after != null && after.duty() == Entry.Duty.MET;
      }
      if (met) {
        removed.add(entries.key(i));
      }
    }
    return removed;
  }
}
