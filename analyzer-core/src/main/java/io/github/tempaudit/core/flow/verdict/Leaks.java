package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.flow.program.EntryPoints;
import io.github.tempaudit.core.flow.verdict.EntryOutcome.Holder;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Action.Leaked.Leak;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Circumstance;
import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Uncertainty;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether and how one entry leaks, from its state at the end of each route out of a body.
 */
record Leaks(
    Recorder recorder,
    Frame frame,
    EntryPoints entryPoints,
    List<Part> path,
    List<EntryOutcome> ends) {

  void judge() {
    if (ends.stream().anyMatch(end -> end.entry().is(Circumstance.SET_ASIDE))) {
      return;
    }
    List<EntryOutcome> dropped = new ArrayList<>();
    for (EntryOutcome end : ends) {
      Entry entry = end.entry();
      if (!frame.body().isComplete()) {
        lose(end, Action.Lost.Cause.NOT_ANALYSED, "part of this body does not parse");
      } else if (entry.duty() != Entry.Duty.NONE && entry.is(DiskState.AT_EXIT)) {
        leftUntilJvmExit(end);
      } else if (entry.isOwed() && end.holder() == Holder.NOTHING) {
        if (!(entry.is(Circumstance.ONLY_COPY) && isInterrupted(end))) {
          dropped.add(end);
        }
      } else if (wasThrown(end)) {
        failedInOwner(end);
      } else if (entry.is(DiskState.EXISTS) && (frame.top() || end.holder() == Holder.NOTHING)) {
        handedOn(end);
      }
    }
    EntryOutcome joined =
        dropped.stream()
            .filter(end -> end.entry().is(Uncertainty.PERHAPS))
            .findFirst()
            .orElse(null);
    if (joined != null) {
      recorder.doubtAfterJoin(
          joined.entry(),
          joined.entry().asText(path),
          Action.Lost.Cause.CLEANUP,
          joined.outcome().exit(),
          joined.outcome().world());
      dropped.removeIf(end -> end.entry().is(Uncertainty.PERHAPS) || !recorder.isFocused());
    }
    if (!dropped.isEmpty()) {
      judgeDropped(dropped);
      if (ends.stream().anyMatch(end -> end.entry().is(Circumstance.ONLY_COPY))) {
        report(dropped.get(0), new Action.OnlyCopy(), Trace.EMPTY, null);
      }
    }
  }

  /**
   * Reports a root that keeps an entry in a field and deletes it on every normal route, but not on
   * this one, which throws.
   */
  private void failedInOwner(EntryOutcome end) {
    Entry entry = end.entry();
    if (frame.context() == null
        && entry.isOwed()
        && entry.holder() != null
        && !entry.is(Circumstance.ONLY_COPY)
        && ends.stream()
            .anyMatch(other -> !wasThrown(other) && other.entry().duty() == Entry.Duty.MET)
        && ends.stream().noneMatch(other -> !wasThrown(other) && other.entry().isOwed())) {
      report(end, leak(end, Leak.TEARDOWN_SKIPPED, !isDoubtful(end)), entry.lastFailure(), null);
    }
  }

  private void handedOn(EntryOutcome end) {
    Entry entry = end.entry();
    boolean owed = entry.isOwed();
    boolean inResult = end.holder() == Holder.RESULT;
    // An entry that was never owed gets no leak event, so this event must show that it stays.
    boolean stays =
        owed
            || (!entry.is(DiskState.AT_EXIT)
                && ends.stream().allMatch(any -> any.entry().duty() == Entry.Duty.NONE));
    if (owed && !end.fields().isEmpty()) {
      Leak leak = inResult ? Leak.KEPT_IN_RESULT : Leak.KEPT_IN_FIELD;
      Trace kept = Trace.of(end.fields().get(0).span(), "kept in this field");
      boolean alsoReturned =
          frame.context() != null && Text.from(end.outcome().value()).path().equals(path);
      report(end, leak(end, leak, !isDoubtful(end) && !alsoReturned && isShared(end)), kept, null);
    } else if (owed
        && inResult
        && frame.context() == null
        && entryPoints.handlesRequests(recorder.root())) {
      Action sent = leak(end, Leak.SENT_AS_RESPONSE, !isDoubtful(end) && isShared(end));
      report(end, sent, exit(end, "returned to the web framework"), null);
    }
    boolean returned = inResult || end.holder() == Holder.OTHER;
    if (returned && frame.context() != null) {
      lose(end, Action.Lost.Cause.CALLBACK, "a function hands it to code that is not in the scan");
    } else if (stays) {
      recorder.handOn(
          entry.asText(path),
          returned,
          end.outcome(),
          returned && owed && end.fields().isEmpty() && recorder.report().needsCallers(),
          end.fields().isEmpty() && entry.holder() != null
              ? List.of(entry.holder())
              : end.fields());
    }
  }

  private void lose(EntryOutcome end, Action.Lost.Cause cause, String detail) {
    recorder.emit(
        end.entry().asText(path),
        new Action.Lost(cause, detail),
        end.outcome().exit(),
        "followed no further",
        end.outcome().world());
  }

  /** Whether code that the analysis could not follow may remove it. */
  private boolean isDoubtful(EntryOutcome end) {
    return end.entry().is(Uncertainty.MAY_BE_DELETED) || recorder.isLost(end.entry());
  }

  private void judgeDropped(List<EntryOutcome> dropped) {
    boolean removed = ends.stream().anyMatch(end -> end.entry().duty() == Entry.Duty.MET);
    Set<EntryOutcome> isDropped = Collections.newSetFromMap(new IdentityHashMap<>());
    isDropped.addAll(dropped);

    // Routes that throw with equal entries give the same event, so only the first is judged.
    Set<Entry> failed = new HashSet<>();
    List<EntryOutcome> notLeaking =
        ends.stream()
            .filter(
                end ->
                    end.entry().duty() == Entry.Duty.MET
                        || (end.entry().isOwed() && !isDropped.contains(end)))
            .toList();
    for (EntryOutcome end : dropped) {
      Entry entry = end.entry();
      if (wasThrown(end) && !entry.is(Uncertainty.OPTIONAL) && !failed.add(entry)) {
        continue;
      }
      if (entry.is(DiskState.NOT_EMPTY)) {
        boolean certain =
            !entry.is(Uncertainty.MAY_BE_DELETED)
                && (entry.is(Circumstance.EMPTIED_LATE) || !recorder.isEverEmptied(path));
        report(end, leak(end, Leak.NOT_EMPTY, certain), entry.lastFailure(), null);
      } else if (!Duties.isSkippedByLoopExit(entry, ends.stream().map(EntryOutcome::entry))
          && !mayMeetCleanupLoop(end)) {
        judgeDropped(end, dropped, notLeaking, removed);
      }
    }
  }

  private void judgeDropped(
      EntryOutcome end,
      List<EntryOutcome> dropped,
      List<EntryOutcome> notLeaking,
      boolean removed) {
    Entry entry = end.entry();
    // A loop over a collection is not known to run once for each element.
    boolean doubtful =
        isDoubtful(end)
            || (removed
                && !isInterrupted(end)
                && ends.stream().anyMatch(any -> any.entry().is(Uncertainty.IN_COLLECTION)));
    // If an option was tested and another route to the same exit does not leak, keeping the file
    // may be deliberate.
    boolean deliberate =
        entry.is(Uncertainty.OPTIONAL)
            && notLeaking.stream().anyMatch(other -> endTogether(end, other));
    Member unlessUsed = entry.is(Uncertainty.CALLED_BACK) ? recorder.root() : null;
    // If every route catches an exception, or every route throws, the exception is not what causes
    // the leak.
    boolean alwaysFails =
        notLeaking.isEmpty()
            && (wasThrown(end)
                ? ends.stream().allMatch(Leaks::wasThrown) && entry.holder() == null
                : dropped.stream().allMatch(Leaks::isInterrupted));
    if (isInterrupted(end) && !alwaysFails) {
      boolean meantToBeDeleted =
          removed
              || (!notLeaking.isEmpty()
                  && (isShared(end) || (frame.isConstructor() && entry.holder() != null)));
      if (!notLeaking.isEmpty()
          || dropped.stream().allMatch(other -> other.entry().is(Circumstance.INTERRUPTED))) {
        String missed =
            removed ? " before the cleanup" : notLeaking.isEmpty() ? "" : " before it is handed on";
        Step failure = entry.lastFailure().last();
        Trace ending =
            failure == null ? Trace.EMPTY : Trace.of(failure.span(), failure.label() + missed);
        boolean certain = meantToBeDeleted && !deliberate && !doubtful;
        report(end, leak(end, Leak.ON_EXCEPTION, certain), ending, unlessUsed);
      }
    } else if (leadsToStream(end)) {
      Trace ending = exit(end, "only the stream is returned");
      report(end, leak(end, Leak.BEHIND_STREAM, !doubtful), ending, unlessUsed);
    } else if (entry.is(Circumstance.PILES_UP)
        && (!notLeaking.isEmpty() || end.outcome().thrown() != null)) {
      boolean certain = !doubtful && isShared(end);
      report(end, leak(end, Leak.OVERWRITTEN_IN_LOOP, certain), Trace.EMPTY, unlessUsed);
    } else if (notLeaking.isEmpty()
        ? !recorder.mayBeRemovedLater(entry)
        : notLeaking.stream()
            .allMatch(other -> other.entry().duty() == Entry.Duty.MET && wasThrown(other))) {
      boolean certain = !doubtful && dropped.stream().noneMatch(this::isDoubtful) && isShared(end);
      Leak leak = recorder.isShown(entry) ? Leak.LEFT_FOR_USER : Leak.NEVER_DELETED;
      Trace ending =
          entry.is(Circumstance.PILES_UP) ? Trace.EMPTY : exit(end, "still on disk here");
      report(end, leak(end, leak, certain), ending, unlessUsed);
    } else {
      boolean certain = !doubtful && !deliberate && (removed || isShared(end));
      Trace ending = exit(end, "leaves without deleting it");
      report(end, leak(end, Leak.ON_SOME_PATH, certain), ending, unlessUsed);
    }
  }

  /** Whether a failure leaves it in a collection that other such routes are seen to empty. */
  private boolean mayMeetCleanupLoop(EntryOutcome end) {
    return isInterrupted(end)
        && end.entry().is(Uncertainty.IN_COLLECTION)
        && ends.stream()
            .anyMatch(
                other ->
                    other.entry().duty() == Entry.Duty.MET
                        && (wasThrown(other) || !wasThrown(end)));
  }

  private boolean leadsToStream(EntryOutcome end) {
    return end.outcome().value() instanceof Value.Handle stream
        && stream.source().path().equals(path);
  }

  private static boolean isInterrupted(EntryOutcome end) {
    return (end.entry().is(Circumstance.INTERRUPTED) || wasThrown(end))
        && !end.entry().is(Circumstance.PILES_UP);
  }

  private static boolean wasThrown(EntryOutcome end) {
    return end.outcome().thrown() != null;
  }

  private static boolean endTogether(EntryOutcome leaking, EntryOutcome other) {
    return leaking.outcome().exit().equals(other.outcome().exit())
        && leaking.entry().is(Circumstance.INTERRUPTED) == wasThrown(leaking);
  }

  private void leftUntilJvmExit(EntryOutcome end) {
    Entry entry = end.entry();
    Member root = recorder.root();
    World world = end.outcome().world();
    boolean passedOn = end.holder() != Holder.NOTHING;
    if ((passedOn && !frame.top()) || isInterrupted(end)) {
      return;
    }

    boolean returned = end.holder() == Holder.RESULT;
    if (entry.isOwed()
        && entry.is(DiskState.DIRECTORY)
        && (entry.is(Circumstance.EMPTIED_LATE)
            || (!entry.is(DiskState.LISTED) && !recorder.isEverEmptied(path)))) {
      boolean isFull = entry.is(Circumstance.EMPTIED_LATE) || Ownership.isFilled(path, world);
      boolean filled = isFull || entry.is(Uncertainty.MAY_BE_FILLED);
      // The field may have got the directory only after the call that promised to delete it.
      recorder.handle(entry, Handling.REMOVED_IF_EMPTY);
      if (filled || passedOn) {
        Step call = Objects.requireNonNull(entry.lastFailure().last());
        Trace how = Trace.of(call.span(), "does nothing to a directory that is not empty");
        Leak leak =
            filled && !passedOn && !isFull
                ? Leak.PERHAPS_NOT_EMPTY
                : filled || returned ? Leak.NOT_EMPTY : Leak.KEPT_IN_FIELD;
        // Whoever is given the directory, or what is in it, may empty it.
        boolean callersKnow =
            (!filled && returned)
                || world.texts(end.outcome().value()).stream()
                    .anyMatch(text -> Parts.isBelow(text.path(), path));
        boolean certain = !isDoubtful(end) && (leak != Leak.KEPT_IN_FIELD || isShared(end));
        report(end, leak(end, leak, certain), how, callersKnow ? root : null);
        return;
      }
    }
    if (entry.is(DiskState.DIRECTORY)
        && entry.is(Uncertainty.UNSEEN)
        && Objects.requireNonNull(entry.born()).caller() != null) {
      // A helper that gave its directory to unseen code may cache it there, and make only one.
      return;
    }
    boolean once =
        entryPoints.runsOnce(root)
            || setsStaticOnce(world)
            || end.fields().stream().anyMatch(ProjectField::isStatic);
    boolean loops = entry.is(Circumstance.IN_LOOP);
    Member unlessUsed = returned || (!loops && !root.isExported()) ? root : null;
    Step call = recorder.exitCallOf(entry);
    Trace ending =
        entry.isOwed() || call == null
            ? entry.lastFailure()
            : Trace.of(call.span(), "its name is kept until the JVM exits");
    report(
        end,
        new Action.LeftUntilExit(loops || !once, !entry.isOwed()),
        ending,
        once ? null : unlessUsed);
  }

  /**
   * Whether the route sets a static flag or stores a new object in a static field. Code that does
   * so is assumed to run only once.
   */
  private static boolean setsStaticOnce(World world) {
    return world.objects().at(Address.Global.STATICS).slots().values().stream()
        .anyMatch(
            value ->
                value == Value.Constant.TRUE
                    || (value instanceof Value.Reference object
                        && object.address() instanceof Address.Allocated));
  }

  private boolean isShared(EntryOutcome end) {
    Text text = Text.of(path);
    return text.root() != null
        || end.entry().is(Circumstance.LASTING)
        || Location.of(text, end.outcome().world()).facts().isShared();
  }

  private Action leak(EntryOutcome end, Leak leak, boolean certain) {
    return new Action.Leaked(
        leak, end.entry().is(DiskState.DIRECTORY), certain, recorder.roleOf(end.entry()), null);
  }

  private static Trace exit(EntryOutcome end, String label) {
    return Trace.of(end.outcome().exit(), label);
  }

  /**
   * Records the event at the place where the entry came into this body: its creation, or the call
   * of a factory.
   */
  private void report(EntryOutcome end, Action found, Trace ending, @Nullable Member unlessUsed) {
    Entry entry = end.entry();
    Trace trace = entry.trace();
    Site at = Objects.requireNonNull(entry.born());
    boolean named = Parts.freshName(path) == null;
    Span place = at.span();
    Span inHelper = null;
    while (at.caller() != null && !at.caller().equals(frame.context())) {
      at = at.caller();
      inHelper = at.equals(recorder.mixedResultOf(entry)) ? place : inHelper;
      Span call = at.span();
      // A helper that only writes to a name it was given is not the place to report.
      boolean nameWasGiven =
          entry.trace().steps().stream().anyMatch(step -> step.span().equals(call));
      trace =
          named && nameWasGiven
              ? trace
              : trace.then(new Step(call, "the temp path comes from this call", true));
      SourceFile file = place.file();
      boolean inHolder = end.fields().stream().anyMatch(field -> field.owner().file() == file);
      place = (named && !nameWasGiven) || inHolder ? place : call;
    }
    Step exitCall =
        entry.is(DiskState.AT_EXIT) && entry.is(DiskState.DIRECTORY)
            ? recorder.exitCallOf(entry)
            : null;
    if (inHelper == null
        && exitCall != null
        && !frame.body().member().span().contains(exitCall.span())) {
      // The helper's deletion at exit is what fails.
      inHelper = exitCall.span();
    }
    Action action = found;
    if (inHelper != null && !inHelper.equals(place) && found instanceof Action.Leaked leaked) {
      action =
          new Action.Leaked(
              leaked.leak(),
              leaked.directory(),
              leaked.certain(),
              leaked.role(),
              new Step(place, "left on disk after this call"));
      place = inHelper;
    }
    Span origin = place;
    List<Step> steps = trace.then(ending).steps();
    Step step =
        steps.stream().filter(s -> s.span().equals(origin)).findFirst().orElse(steps.get(0));
    World world = end.outcome().world();
    Location location = Location.of(Text.of(path), world);
    Event event = new Event(action, location.facts(), step, steps, world.posix(), entry.origin());
    Member depends = unlessUsed != null || !named ? unlessUsed : recorder.dependsOn(location);
    recorder.record(new Observation(origin, event, depends, holders(end, action, named)));
  }

  private static List<ProjectField> holders(EntryOutcome end, Action action, boolean named) {
    ProjectField last = end.entry().holder();
    // The last field to hold the entry may be in a wrapper that the path only passed through. What
    // other members do with such a field says nothing of this entry.
    if (last == null
        || end.fields().contains(last)
        || (end.holder() == Holder.NOTHING
            && !(action instanceof Action.Leaked)
            && (named
                || last.owner().file()
                    != Objects.requireNonNull(end.entry().born()).span().file()))) {
      return end.fields();
    }
    return Stream.concat(end.fields().stream(), Stream.of(last)).toList();
  }
}
