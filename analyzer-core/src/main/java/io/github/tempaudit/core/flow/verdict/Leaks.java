package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.flow.program.EntryPoints;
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

/** Judges one entry over all the routes out of the body that made it, or that dropped it. */
record Leaks(
    Recorder recorder,
    Frame frame,
    EntryPoints entryPoints,
    List<Part> path,
    List<Ownership.Fate> fates) {

  void judge() {
    if (fates.stream().anyMatch(fate -> fate.entry().is(Circumstance.SET_ASIDE))) {
      return;
    }
    List<Ownership.Fate> dropped = new ArrayList<>();
    for (Ownership.Fate fate : fates) {
      Entry entry = fate.entry();
      if (!frame.body().isComplete()) {
        lose(fate, Action.Lost.Cause.NOT_ANALYSED, "part of this body does not parse");
      } else if (entry.duty() != Entry.Duty.NONE && entry.is(DiskState.AT_EXIT)) {
        leftToExit(fate);
      } else if (entry.isOwed() && fate.holder() == Ownership.Holder.NOTHING) {
        if (!(entry.is(Circumstance.ONLY_COPY) && isInterrupted(fate))) {
          dropped.add(fate);
        }
      } else if (wasThrown(fate)) {
        failedInOwner(fate);
      } else if (entry.is(DiskState.EXISTS)
          && (frame.top() || fate.holder() == Ownership.Holder.NOTHING)) {
        handedOn(fate);
      }
    }
    Ownership.Fate blurred =
        dropped.stream()
            .filter(fate -> fate.entry().is(Uncertainty.PERHAPS))
            .findFirst()
            .orElse(null);
    if (blurred != null) {
      recorder.blurred(
          blurred.entry(),
          blurred.entry().asText(path),
          Action.Lost.Cause.CLEANUP,
          blurred.outcome().exit(),
          blurred.outcome().world());
      dropped.removeIf(fate -> fate.entry().is(Uncertainty.PERHAPS) || !recorder.isFocused());
    }
    if (!dropped.isEmpty()) {
      judgeDropped(dropped);
      if (fates.stream().anyMatch(fate -> fate.entry().is(Circumstance.ONLY_COPY))) {
        report(dropped.get(0), new Action.OnlyCopy(), Trace.EMPTY, null);
      }
    }
  }

  /** The member fills a field and empties it again, and a failure in between skips that. */
  private void failedInOwner(Ownership.Fate fate) {
    Entry entry = fate.entry();
    if (frame.context() == null
        && entry.isOwed()
        && entry.holder() != null
        && !entry.is(Circumstance.ONLY_COPY)
        && fates.stream()
            .anyMatch(other -> !wasThrown(other) && other.entry().duty() == Entry.Duty.MET)
        && fates.stream().noneMatch(other -> !wasThrown(other) && other.entry().isOwed())) {
      report(fate, leak(fate, Leak.TEARDOWN_SKIPPED, !isDoubtful(fate)), entry.mishap(), null);
    }
  }

  private void handedOn(Ownership.Fate fate) {
    Entry entry = fate.entry();
    boolean owed = entry.isOwed();
    boolean inResult = fate.holder() == Ownership.Holder.RESULT;
    // An entry that nobody ever had to delete has no leak to show that it stays.
    boolean stays =
        owed
            || (!entry.is(DiskState.AT_EXIT)
                && fates.stream().allMatch(any -> any.entry().duty() == Entry.Duty.NONE));
    if (owed && !fate.fields().isEmpty()) {
      Leak leak = inResult ? Leak.KEPT_IN_RESULT : Leak.KEPT_IN_FIELD;
      Trace kept = Trace.of(fate.fields().get(0).span(), "kept in this field");
      boolean alsoReturned =
          frame.context() != null && Text.from(fate.outcome().value()).path().equals(path);
      report(
          fate, leak(fate, leak, !isDoubtful(fate) && !alsoReturned && isShared(fate)), kept, null);
    } else if (owed
        && inResult
        && frame.context() == null
        && entryPoints.handlesRequests(recorder.root())) {
      Action sent = leak(fate, Leak.SENT_AS_RESPONSE, !isDoubtful(fate) && isShared(fate));
      report(fate, sent, exit(fate, "returned to the web framework"), null);
    }
    boolean returned = inResult || fate.holder() == Ownership.Holder.OTHER;
    if (returned && frame.context() != null) {
      lose(fate, Action.Lost.Cause.CALLBACK, "a function hands it to code that is not in the scan");
    } else if (stays) {
      recorder.handOn(
          entry.asText(path),
          returned,
          fate.outcome(),
          returned && owed && fate.fields().isEmpty() && recorder.report().needsCallers(),
          fate.fields().isEmpty() && entry.holder() != null
              ? List.of(entry.holder())
              : fate.fields());
    }
  }

  private void lose(Ownership.Fate fate, Action.Lost.Cause cause, String detail) {
    recorder.emit(
        fate.entry().asText(path),
        new Action.Lost(cause, detail),
        fate.outcome().exit(),
        "followed no further",
        fate.outcome().world());
  }

  /** Whether code that the analysis could not follow may remove it. */
  private boolean isDoubtful(Ownership.Fate fate) {
    return fate.entry().is(Uncertainty.MAY_BE_DELETED) || recorder.isLost(fate.entry());
  }

  private void judgeDropped(List<Ownership.Fate> dropped) {
    boolean removed = fates.stream().anyMatch(fate -> fate.entry().duty() == Entry.Duty.MET);
    Set<Ownership.Fate> isDropped = Collections.newSetFromMap(new IdentityHashMap<>());
    isDropped.addAll(dropped);

    // Routes that fail alike give one event, so the first of them speaks for the others.
    Set<Entry> failed = new HashSet<>();
    List<Ownership.Fate> fine =
        fates.stream()
            .filter(
                fate ->
                    fate.entry().duty() == Entry.Duty.MET
                        || (fate.entry().isOwed() && !isDropped.contains(fate)))
            .toList();
    for (Ownership.Fate fate : dropped) {
      Entry entry = fate.entry();
      if (wasThrown(fate) && !entry.is(Uncertainty.OPTIONAL) && !failed.add(entry)) {
        continue;
      }
      if (entry.is(DiskState.NOT_EMPTY)) {
        boolean certain =
            !entry.is(Uncertainty.MAY_BE_DELETED)
                && (entry.is(Circumstance.EMPTIED_LATE) || !recorder.isEverEmptied(path));
        report(fate, leak(fate, Leak.NOT_EMPTY, certain), entry.mishap(), null);
      } else if (!Duties.missesItsTurn(entry, fates.stream().map(Ownership.Fate::entry))
          && !mayMeetCleanupLoop(fate)) {
        judgeDropped(fate, dropped, fine, removed);
      }
    }
  }

  private void judgeDropped(
      Ownership.Fate fate,
      List<Ownership.Fate> dropped,
      List<Ownership.Fate> fine,
      boolean removed) {
    Entry entry = fate.entry();
    // A loop over a collection is not known to run once for each element.
    boolean doubtful =
        isDoubtful(fate)
            || (removed
                && !isInterrupted(fate)
                && fates.stream().anyMatch(any -> any.entry().is(Uncertainty.IN_COLLECTION)));
    // Routes that end together and differ in the cleanup may have been told apart by an option.
    boolean deliberate =
        entry.is(Uncertainty.OPTIONAL) && fine.stream().anyMatch(other -> endTogether(fate, other));
    Member unlessUsed = entry.is(Uncertainty.CALLED_BACK) ? recorder.root() : null;
    // Where every route catches its own exception, or every route throws, that is the normal
    // course.
    boolean onlyCourse =
        fine.isEmpty()
            && (wasThrown(fate)
                ? fates.stream().allMatch(Leaks::wasThrown) && entry.holder() == null
                : dropped.stream().allMatch(Leaks::isInterrupted));
    if (isInterrupted(fate) && !onlyCourse) {
      boolean meantToGo =
          removed
              || (!fine.isEmpty()
                  && (isShared(fate) || (frame.isConstructor() && entry.holder() != null)));
      if (!fine.isEmpty()
          || dropped.stream().allMatch(other -> other.entry().is(Circumstance.INTERRUPTED))) {
        String missed =
            removed ? " before the cleanup" : fine.isEmpty() ? "" : " before it is handed on";
        Step mishap = entry.mishap().last();
        Trace ending =
            mishap == null ? Trace.EMPTY : Trace.of(mishap.span(), mishap.label() + missed);
        boolean certain = meantToGo && !deliberate && !doubtful;
        report(fate, leak(fate, Leak.ON_EXCEPTION, certain), ending, unlessUsed);
      }
    } else if (leadsToStream(fate)) {
      Trace ending = exit(fate, "only the stream is returned");
      report(fate, leak(fate, Leak.BEHIND_STREAM, !doubtful), ending, unlessUsed);
    } else if (entry.is(Circumstance.PILES_UP)
        && (!fine.isEmpty() || fate.outcome().thrown() != null)) {
      boolean certain = !doubtful && isShared(fate);
      report(fate, leak(fate, Leak.OVERWRITTEN_IN_LOOP, certain), Trace.EMPTY, unlessUsed);
    } else if (fine.isEmpty()
        ? !recorder.mayBeRemovedLater(entry)
        : fine.stream()
            .allMatch(other -> other.entry().duty() == Entry.Duty.MET && wasThrown(other))) {
      boolean certain = !doubtful && dropped.stream().noneMatch(this::isDoubtful) && isShared(fate);
      Leak leak = recorder.isShown(entry) ? Leak.LEFT_FOR_USER : Leak.NEVER_DELETED;
      Trace ending =
          entry.is(Circumstance.PILES_UP) ? Trace.EMPTY : exit(fate, "still on disk here");
      report(fate, leak(fate, leak, certain), ending, unlessUsed);
    } else {
      boolean certain = !doubtful && !deliberate && (removed || isShared(fate));
      Trace ending = exit(fate, "leaves without deleting it");
      report(fate, leak(fate, Leak.ON_SOME_PATH, certain), ending, unlessUsed);
    }
  }

  /** Whether a failure leaves it in a collection that other such routes are seen to empty. */
  private boolean mayMeetCleanupLoop(Ownership.Fate fate) {
    return isInterrupted(fate)
        && fate.entry().is(Uncertainty.IN_COLLECTION)
        && fates.stream()
            .anyMatch(
                other ->
                    other.entry().duty() == Entry.Duty.MET
                        && (wasThrown(other) || !wasThrown(fate)));
  }

  private boolean leadsToStream(Ownership.Fate fate) {
    return fate.outcome().value() instanceof Value.Handle stream
        && stream.source().path().equals(path);
  }

  private static boolean isInterrupted(Ownership.Fate fate) {
    return (fate.entry().is(Circumstance.INTERRUPTED) || wasThrown(fate))
        && !fate.entry().is(Circumstance.PILES_UP);
  }

  private static boolean wasThrown(Ownership.Fate fate) {
    return fate.outcome().thrown() != null;
  }

  private static boolean endTogether(Ownership.Fate leaking, Ownership.Fate other) {
    return leaking.outcome().exit().equals(other.outcome().exit())
        && leaking.entry().is(Circumstance.INTERRUPTED) == wasThrown(leaking);
  }

  private void leftToExit(Ownership.Fate fate) {
    Entry entry = fate.entry();
    Member root = recorder.root();
    World world = fate.outcome().world();
    boolean passedOn = fate.holder() != Ownership.Holder.NOTHING;
    if ((passedOn && !frame.top()) || isInterrupted(fate)) {
      return;
    }

    boolean returned = fate.holder() == Ownership.Holder.RESULT;
    if (entry.isOwed()
        && entry.is(DiskState.DIRECTORY)
        && (entry.is(Circumstance.EMPTIED_LATE)
            || (!entry.is(DiskState.LISTED) && !recorder.isEverEmptied(path)))) {
      boolean isFull = entry.is(Circumstance.EMPTIED_LATE) || Ownership.isFilled(path, world);
      boolean filled = isFull || entry.is(Uncertainty.MAY_BE_FILLED);
      // The field may have got the directory only after the call that promised to delete it.
      recorder.handle(entry, Handling.REMOVED_IF_EMPTY);
      if (filled || passedOn) {
        Step call = Objects.requireNonNull(entry.mishap().last());
        Trace how = Trace.of(call.span(), "does nothing to a directory that is not empty");
        Leak leak =
            filled && !passedOn && !isFull
                ? Leak.PERHAPS_NOT_EMPTY
                : filled || returned ? Leak.NOT_EMPTY : Leak.KEPT_IN_FIELD;
        // Whoever is given the directory, or what is in it, may empty it.
        boolean callersKnow =
            (!filled && returned)
                || world.texts(fate.outcome().value()).stream()
                    .anyMatch(text -> Parts.isBelow(text.path(), path));
        boolean certain = !isDoubtful(fate) && (leak != Leak.KEPT_IN_FIELD || isShared(fate));
        report(fate, leak(fate, leak, certain), how, callersKnow ? root : null);
        return;
      }
    }
    if (entry.is(DiskState.DIRECTORY)
        && entry.is(Uncertainty.UNSEEN)
        && Objects.requireNonNull(entry.born()).caller() != null) {
      // A helper that has put its directory away somewhere may well use it for every call.
      return;
    }
    boolean once =
        entryPoints.runsOnce(root)
            || isLatched(world)
            || fate.fields().stream().anyMatch(ProjectField::isStatic);
    boolean loops = entry.is(Circumstance.IN_LOOP);
    Member unlessUsed = returned || (!loops && !root.isExported()) ? root : null;
    Step call = recorder.exitCallOf(entry);
    Trace ending =
        entry.isOwed() || call == null
            ? entry.mishap()
            : Trace.of(call.span(), "its name is kept until the JVM exits");
    report(
        fate,
        new Action.LeftUntilExit(loops || !once, !entry.isOwed()),
        ending,
        once ? null : unlessUsed);
  }

  /** Whether the route sets a static flag or makes a singleton, as code does that must run once. */
  private static boolean isLatched(World world) {
    return world.objects().at(Address.Global.STATICS).slots().values().stream()
        .anyMatch(
            value ->
                value == Value.Constant.TRUE
                    || (value instanceof Value.Reference object
                        && object.address() instanceof Address.Allocated));
  }

  private boolean isShared(Ownership.Fate fate) {
    Text text = Text.of(path);
    return text.root() != null
        || fate.entry().is(Circumstance.LASTING)
        || Location.of(text, fate.outcome().world()).facts().isShared();
  }

  private Action leak(Ownership.Fate fate, Leak leak, boolean certain) {
    return new Action.Leaked(
        leak, fate.entry().is(DiskState.DIRECTORY), certain, recorder.roleOf(fate.entry()), null);
  }

  private static Trace exit(Ownership.Fate fate, String label) {
    return Trace.of(fate.outcome().exit(), label);
  }

  /** The event stands where the entry came into this body: its creation, or a factory's call. */
  private void report(Ownership.Fate fate, Action told, Trace ending, @Nullable Member unlessUsed) {
    Entry entry = fate.entry();
    Trace trace = entry.trace();
    Site at = Objects.requireNonNull(entry.born());
    boolean named = Parts.freshName(path) == null;
    Span place = at.span();
    Span inHelper = null;
    while (at.caller() != null && !at.caller().equals(frame.context())) {
      at = at.caller();
      inHelper = at.equals(recorder.mixedResultOf(entry)) ? place : inHelper;
      Span call = at.span();
      // A helper that only writes to the name it was given does not answer for it.
      boolean nameWasGiven =
          entry.trace().steps().stream().anyMatch(step -> step.span().equals(call));
      trace =
          named && nameWasGiven
              ? trace
              : trace.then(new Step(call, "the temp path comes from this call", true));
      SourceFile file = place.file();
      boolean inHolder = fate.fields().stream().anyMatch(field -> field.owner().file() == file);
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
    Action action = told;
    if (inHelper != null && !inHelper.equals(place) && told instanceof Action.Leaked leaked) {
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
    World world = fate.outcome().world();
    Location location = Location.of(Text.of(path), world);
    Event event = new Event(action, location.facts(), step, steps, world.posix(), entry.origin());
    Member depends = unlessUsed != null || !named ? unlessUsed : recorder.dependsOn(location);
    recorder.record(new Observation(origin, event, depends, holders(fate, action, named)));
  }

  private static List<ProjectField> holders(Ownership.Fate fate, Action action, boolean named) {
    ProjectField last = fate.entry().holder();
    // A wrapper that the path merely went through says nothing of its cleanup.
    if (last == null
        || fate.fields().contains(last)
        || (fate.holder() == Ownership.Holder.NOTHING
            && !(action instanceof Action.Leaked)
            && (named
                || last.owner().file()
                    != Objects.requireNonNull(fate.entry().born()).span().file()))) {
      return fate.fields();
    }
    return Stream.concat(fate.fields().stream(), Stream.of(last)).toList();
  }
}
