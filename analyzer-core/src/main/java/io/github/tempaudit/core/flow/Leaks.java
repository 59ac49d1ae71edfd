package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Action.Leaked.Leak;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Judges one entry over all the routes out of the body that made it, or that dropped it. */
record Leaks(Run run, Frame frame, List<Part> path, List<Ownership.Fate> fates) {
  void judge() {
    List<Ownership.Fate> owed = where(fate -> fate.entry().isOwed());
    for (Ownership.Fate fate : owed) {
      if (fate.entry().is(Entry.Mark.AT_EXIT)) {
        leftToExit(fate);
      } else if (fate.holder() == Ownership.Holder.FIELD
          && fate.entry().holder() != null
          && fate.outcome().thrown() == null) {
        report(
            fate,
            leak(fate, Leak.KEPT_IN_FIELD, !fate.entry().is(Entry.Mark.UNSEEN)),
            keptIn(fate),
            null);
      }
    }
    List<Ownership.Fate> dropped =
        owed.stream()
            .filter(
                fate ->
                    fate.holder() == Ownership.Holder.NOTHING
                        && !fate.entry().is(Entry.Mark.AT_EXIT))
            .toList();
    if (!dropped.isEmpty()) {
      judgeDropped(dropped);
    }
  }

  private void judgeDropped(List<Ownership.Fate> dropped) {
    boolean removed = fates.stream().anyMatch(fate -> fate.entry().duty() == Entry.Duty.MET);
    List<Ownership.Fate> fine =
        where(
            fate ->
                fate.entry().duty() == Entry.Duty.MET
                    || (fate.entry().isOwed() && !dropped.contains(fate)));
    for (Ownership.Fate fate : dropped) {
      Entry entry = fate.entry();
      if (entry.is(Entry.Mark.IN_COLLECTION) && removed) {
        // A loop over a collection is not known to run once for each element.
        continue;
      }
      boolean unseen = entry.is(Entry.Mark.UNSEEN);
      boolean interrupted =
          (entry.is(Entry.Mark.INTERRUPTED) || fate.outcome().thrown() != null)
              && !entry.is(Entry.Mark.PILES_UP);
      // Routes that end together and differ in the cleanup may have been told apart by an option.
      boolean deliberate =
          entry.is(Entry.Mark.OPTIONAL)
              && fine.stream().anyMatch(other -> endTogether(fate, other));
      if (entry.is(Entry.Mark.NOT_EMPTY)) {
        if (!run.ownership.isEverEmptied(path)) {
          report(fate, leak(fate, Leak.NOT_EMPTY, true), entry.mishap(), null);
        }

      } else if (interrupted) {
        boolean meantToGo =
            removed
                || (!unseen
                    && !fine.isEmpty()
                    && (isShared(fate) || (frame.isConstructor() && entry.holder() != null)));
        if (!fine.isEmpty()
            || dropped.stream().allMatch(other -> other.entry().is(Entry.Mark.INTERRUPTED))) {
          report(
              fate, leak(fate, Leak.ON_EXCEPTION, meantToGo && !deliberate), entry.mishap(), null);
        }
      } else if (fate.outcome().value() instanceof Value.Handle stream
          && stream.source().path().equals(path)) {
        report(
            fate,
            leak(fate, Leak.BEHIND_STREAM, !unseen),
            exit(fate, "only the stream is returned"),
            null);
      } else if (entry.is(Entry.Mark.PILES_UP)
          && (!fine.isEmpty() || fate.outcome().thrown() != null)) {
        report(
            fate,
            leak(fate, Leak.OVERWRITTEN_IN_LOOP, !unseen && isShared(fate)),
            Trace.EMPTY,
            null);
      } else if (fine.stream()
          .allMatch(other -> other.entry().duty() == Entry.Duty.MET && wasInterrupted(other))) {
        boolean anyUnseen = dropped.stream().anyMatch(other -> other.entry().is(Entry.Mark.UNSEEN));
        Trace ending =
            entry.is(Entry.Mark.PILES_UP) ? Trace.EMPTY : exit(fate, "still on disk here");
        report(fate, leak(fate, Leak.NEVER_DELETED, !anyUnseen && isShared(fate)), ending, null);

      } else {
        boolean certain = !unseen && !deliberate && (removed || isShared(fate));
        report(
            fate,
            leak(fate, Leak.ON_SOME_PATH, certain),
            exit(fate, "leaves without deleting it"),
            null);
      }
    }
  }

  private static boolean wasInterrupted(Ownership.Fate fate) {
    return fate.outcome().thrown() != null;
  }

  private static boolean endTogether(Ownership.Fate leaking, Ownership.Fate other) {
    return leaking.outcome().exit().equals(other.outcome().exit())
        && leaking.entry().is(Entry.Mark.INTERRUPTED) == (leaking.outcome().thrown() != null);
  }

  private void leftToExit(Ownership.Fate fate) {
    Entry entry = fate.entry();
    boolean passedOn = fate.holder() != Ownership.Holder.NOTHING;
    boolean fallback =
        (entry.is(Entry.Mark.INTERRUPTED) || fate.outcome().thrown() != null)
            && !entry.is(Entry.Mark.PILES_UP);
    if ((passedOn && !frame.top()) || fallback) {
      return;
    }
    boolean returned = fate.holder() == Ownership.Holder.RESULT;
    if (entry.is(Entry.Mark.DIRECTORY)
        && !entry.is(Entry.Mark.LISTED)
        && !run.ownership.isEverEmptied(path)) {
      boolean filled =
          Ownership.isFilled(path, fate.outcome().world()) || entry.is(Entry.Mark.MAY_BE_FILLED);
      if (filled || passedOn) {
        Step call = Objects.requireNonNull(entry.mishap().last());
        Trace how = Trace.of(call.span(), "does nothing to a directory that is not empty");
        Action action = leak(fate, filled || returned ? Leak.NOT_EMPTY : Leak.KEPT_IN_FIELD, true);
        report(fate, action, how, !filled && returned ? run.root : null);
        return;
      }
    }
    if (entry.is(Entry.Mark.DIRECTORY)
        && entry.is(Entry.Mark.UNSEEN)
        && Objects.requireNonNull(entry.born()).caller() != null) {
      // A helper that has put its directory away somewhere may well use it for every call.
      return;
    }
    ProjectField holder = fate.holder() == Ownership.Holder.FIELD ? entry.holder() : null;
    boolean once =
        runsOnce(run.root)
            || isLatched(fate.outcome().world())
            || (holder != null && holder.isStatic());
    boolean loops = entry.is(Entry.Mark.IN_LOOP);
    Member unlessUsed = returned || (!loops && !run.root.isExported()) ? run.root : null;
    report(
        fate, new Action.LeftUntilExit(loops || !once), entry.mishap(), once ? null : unlessUsed);
  }

  /** Whether the route tested a static field and then set it, as code does that must run once. */
  private static boolean isLatched(World world) {
    return world.assumed().keySet().stream()
        .anyMatch(
            tested ->
                tested.member() instanceof ProjectField field
                    && field.isStatic()
                    && world.heap().containsKey(new World.Cell(null, field)));
  }

  private static boolean runsOnce(Member member) {
    return member instanceof ProjectMethod method
        ? (method.isBlock() && method.isStatic())
            || Set.of("main", "premain").contains(method.name())
        : member.isStatic();
  }

  private boolean isShared(Ownership.Fate fate) {
    Text text = Text.of(path);
    return text.root() != null || Location.of(text, fate.outcome().world()).facts().isShared();
  }

  private Action leak(Ownership.Fate fate, Leak leak, boolean certain) {
    return new Action.Leaked(
        leak,
        fate.entry().is(Entry.Mark.DIRECTORY),
        certain && (leak != Leak.KEPT_IN_FIELD || isShared(fate)));
  }

  private static Trace exit(Ownership.Fate fate, String label) {
    return Trace.of(fate.outcome().exit(), label);
  }

  private Trace keptIn(Ownership.Fate fate) {
    ProjectField field = Objects.requireNonNull(fate.entry().holder());
    return Trace.of(field.span(), "kept in this field");
  }

  private List<Ownership.Fate> where(Predicate<Ownership.Fate> wanted) {
    return fates.stream().filter(wanted).toList();
  }

  /** The event stands where the entry came into this body: its creation, or a factory's call. */
  private void report(
      Ownership.Fate fate, Action action, Trace ending, @Nullable Member unlessUsed) {
    Entry entry = fate.entry();
    Trace trace = entry.trace();
    Site at = Objects.requireNonNull(entry.born());
    boolean named = Parts.freshName(path) == null;
    boolean inField = entry.holder() != null && fate.holder() == Ownership.Holder.FIELD;
    Span place = at.span();
    while (at.caller() != null && !at.caller().equals(frame.context())) {
      at = at.caller();
      Span call = at.span();
      // A helper that only writes to the name it was given does not answer for it.
      boolean nameWasGiven =
          entry.trace().steps().stream().anyMatch(step -> step.span().equals(call));
      trace =
          named && nameWasGiven ? trace : trace.then(call, "the temp entry comes from this call");
      boolean inHolder =
          inField && Objects.requireNonNull(entry.holder()).owner().file() == place.file();
      place = (named && !nameWasGiven) || inHolder ? place : call;
    }

    Span origin = place;
    List<Step> steps = trace.then(ending).steps();
    Step step =
        steps.stream().filter(s -> s.span().equals(origin)).findFirst().orElse(steps.get(0));
    Location location = Location.of(Text.of(path), fate.outcome().world());
    Event event = new Event(action, location.facts(), step, steps, fate.outcome().world().posix());
    boolean provisional = named || location.facts().place() == PathFacts.Place.UNKNOWN;
    Member depends =
        unlessUsed != null
            ? unlessUsed
            : provisional && named ? run.observer.dependsOn(location) : null;
    ProjectField holder = entry.holder();
    // A wrapper that the path merely went through says nothing of its cleanup.
    if (holder != null
        && fate.holder() == Ownership.Holder.NOTHING
        && !(action instanceof Action.Leaked)
        && (named || holder.owner().file() != Objects.requireNonNull(entry.born()).span().file())) {
      holder = null;
    }
    run.observer.record(new Observation(origin, event, depends, holder));
  }
}
