package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.history.UnfollowedCall;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Losses;
import io.github.tempaudit.core.value.Outcome;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Uncertainty;
import io.github.tempaudit.core.value.World;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Records the events on temp paths, and the doubts about them, while one root is analysed. */
public final class Recorder {
  private final Member root;
  private final IntSupplier depth;
  private final RootReport report;
  private final Set<Span> seen = new HashSet<>();
  private final Set<Span> used = new HashSet<>();
  private final Set<Span> removedLater = new HashSet<>();
  private final Set<Span> shown = new HashSet<>();
  private final Set<Span> lost = new HashSet<>();
  private final Set<List<Part>> emptied = new HashSet<>();
  private final Map<Part, Action.Lost> lostChecks = new HashMap<>();
  private Action.@Nullable Lost lostNames;
  private final @Nullable Site focus;
  private final Map<Site, Set<Observation.Key>> doubtsAfterJoin = new LinkedHashMap<>();
  private final Map<Span, Text> joinsPastCallerLimit = new LinkedHashMap<>();
  private final Map<Site, Action.Leaked.Role> roles = new HashMap<>();
  private final Map<Site, Site> mixedResults = new HashMap<>();
  private final Map<List<Part>, Text> uncheckedJoins = new HashMap<>();
  private final Map<Span, UnfollowedCall> openCalls = new HashMap<>();
  private final Map<Span, Step> exitCalls = new HashMap<>();
  private final FieldDeletions fieldDeletions;
  private boolean recreates;
  private final Set<String> escapingParameters = new HashSet<>();

  /**
   * Starts a report.
   *
   * @param depth how many followed calls lead to the running body
   * @param focus the creation site of the one entry that this analysis decides; null if it decides
   *     all
   */
  public Recorder(Member root, IntSupplier depth, @Nullable Site focus) {
    this.focus = focus;
    this.root = root;
    this.report = new RootReport(root);
    this.depth = depth;
    this.fieldDeletions = new FieldDeletions(report);
  }

  public Member root() {
    return root;
  }

  public RootReport report() {
    return report;
  }

  public UsageLog uses() {
    return report.uses;
  }

  public void gap(Gap gap) {
    report.gaps.add(gap);
  }

  public void needCallers() {
    report.needsCallers = true;
  }

  /**
   * The parameters that were joined to a temp directory and used as a directory, by their source.
   */
  public Set<String> escapingParameters() {
    return Set.copyOf(escapingParameters);
  }

  public void used(Member member, World world) {
    if (member != root) {
      report.used.add(member);
      report.calledWithPosix.merge(member, world.posix(), Boolean::logicalOr);
    }
  }

  /** Notes a call that a limit kept from being followed. */
  public void skipped(Member callee, Limit limit, Span call, World world) {
    report.skipped.putIfAbsent(callee, new Part.Lost(limit, call));
    report.calledWithPosix.merge(callee, world.posix(), Boolean::logicalOr);
  }

  public FieldDeletions fieldDeletions() {
    return fieldDeletions;
  }

  /** Notes the purpose of the entry made at this site, for the wording of a leak. */
  public void role(Site born, Action.Leaked.Role role) {
    roles.put(born, role);
  }

  /**
   * Notes that a call returns the temp entry made at {@code born} on one route, and a real file on
   * another.
   */
  public void returnedInPlaceOfRealFile(Site born, Site call) {
    mixedResults.putIfAbsent(born, call);
    role(born, Action.Leaked.Role.STAND_IN);
  }

  Action.Leaked.Role roleOf(Entry entry) {
    Action.Leaked.Role usual =
        entry.is(DiskState.CLOSEABLE)
            ? Action.Leaked.Role.BEHIND_OBJECT
            : entry.is(Uncertainty.UNSEEN) || entry.is(Uncertainty.MAY_BE_FILLED)
                ? Action.Leaked.Role.LENT
                : Action.Leaked.Role.SCRATCH;
    return roles.getOrDefault(entry.born(), usual);
  }

  /** The call whose callers cannot tell the entry from a real file, if there is one. */
  @Nullable Site mixedResultOf(Entry entry) {
    return mixedResults.get(entry.born());
  }

  /** Names the call that the next events at this place are about. */
  public void passing(Span place, UnfollowedCall call) {
    openCalls.put(place, call);
  }

  public void handle(Entry entry, Handling handling) {
    handleAtOrigin(entry, handling);
    ProjectField field = entry.holder();
    if (field != null) {
      report.handled.computeIfAbsent(field, key -> EnumSet.noneOf(Handling.class)).add(handling);
    }
  }

  private void handleAtOrigin(Entry entry, Handling handling) {
    if (entry.origin() != null) {
      report
          .handledAt
          .computeIfAbsent(entry.origin(), key -> EnumSet.noneOf(Handling.class))
          .add(handling);
    }
  }

  /** Notes that something was made in a directory, at that place. */
  public void filled(Entry directory, Span origin) {
    ProjectField field = directory.holder();
    if (field != null) {
      report.filled.computeIfAbsent(field, key -> new HashSet<>()).add(origin);
    }
  }

  /** Records that an entry is removed. */
  public void removed(
      List<Part> path,
      Entry entry,
      Action.Removed action,
      Handling handling,
      Step step,
      World world) {
    handleAtOrigin(entry, handling);
    fieldDeletions.add(path, entry, handling);
    if (entry.born() != null) {
      report.removed.add(entry.born().span());
    }
    if (entry.origin() != null) {
      report.removed.add(entry.origin());
      emit(entry.asText(path), action, step.span(), step.label(), world);
      if (action.way() == Action.Removed.Way.AT_EXIT) {
        exitCalls.put(entry.origin(), step);
      }
    }
  }

  /** The call that registered the entry for deletion when the JVM exits. */
  @Nullable Step exitCallOf(Entry entry) {
    return exitCalls.get(entry.origin());
  }

  /** Notes the entries that some route of a callback deletes. */
  public void noteCallbackDeletions(List<Outcome> callback) {
    for (Outcome outcome : callback) {
      outcome.world().entries().values().stream()
          .filter(entry -> entry.duty() == Entry.Duty.MET)
          .forEach(entry -> removedLater.add(entry.origin()));
    }
  }

  boolean mayBeRemovedLater(Entry entry) {
    return removedLater.contains(entry.origin());
  }

  /** Notes that on some route, something in this directory is deleted. */
  public void emptied(List<Part> directory) {
    emptied.add(directory);
  }

  /** Notes that all that a directory with a chosen name holds is deleted, whoever put it there. */
  public void allContentDeleted(Text directory) {
    if (directory.namedAt() != null && !directory.has(Part.Fresh.class)) {
      report.emptiedDirectories.add(directory.namedAt());
    }
  }

  public boolean isEverEmptied(List<Part> directory) {
    return emptied.contains(directory);
  }

  /** Whether any event was recorded for the path of this origin. */
  public boolean hasEventFor(Span origin) {
    return seen.contains(origin);
  }

  public boolean hasSeenUseOf(Span origin) {
    return used.contains(origin);
  }

  boolean hasSeenRecreation() {
    return recreates;
  }

  boolean isShown(Entry entry) {
    return shown.contains(entry.origin());
  }

  boolean isLost(Entry entry) {
    return lost.contains(entry.origin());
  }

  /** Records an event, with this step added to the path's trace. */
  public void emit(Text path, Action action, Span span, String label, World world) {
    emit(path, action, span, label, world, null);
  }

  /**
   * Notes that an entry is still there when a body ends.
   *
   * @param callersDecide whether to drop the event if the root has a caller in the scan
   */
  void handOn(
      Text path, boolean returned, Outcome end, boolean callersDecide, List<ProjectField> holders) {
    emit(
        path,
        new Action.HandedOn(returned),
        new Step(end.exit(), returned ? "returned here" : "still there at the end"),
        end.world(),
        callersDecide ? root : null,
        holders);
  }

  void emit(
      Text path, Action action, Span span, String label, World world, @Nullable Member unlessUsed) {
    emit(path, action, new Step(span, label), world, unlessUsed, List.of());
  }

  private void emit(
      Text path,
      Action action,
      Step step,
      World world,
      @Nullable Member unlessUsed,
      List<ProjectField> holders) {
    Span span = step.span();
    Location location = Location.of(path, world);
    Span origin = location.origin() != null ? location.origin() : span;
    Event event = event(action, location, step, path.trace(), world);
    Member depends =
        unlessUsed != null
            ? unlessUsed
            : action instanceof Action.Created && isChosenByCallers(world)
                ? root
                : dependsOn(location);
    record(new Observation(origin, event, depends, holders));
    Part.Lost name = Text.of(location.subject()).first(Part.Lost.class);
    if (name != null && !(action instanceof Action.Lost)) {
      lose(path, Action.Lost.Cause.NAME, name.limit().excess(), span, world);
    }
  }

  /**
   * Records an event whose origin is its own step, so that it is not part of the path's history.
   */
  public void emitAt(Step step, Text path, Action action, Trace trace, World world) {
    Location location = Location.of(path, world);
    Event event =
        new Event(action, location.facts(), step, trace.steps(), world.posix(), location.origin());
    record(new Observation(step.span(), event, null, List.of()));
  }

  private Event event(Action action, Location location, Step step, Trace before, World world) {
    List<Step> trace = before.then(step.span(), step.label()).steps();
    return new Event(
        action,
        location.facts(),
        step,
        trace,
        world.posix(),
        location.origin(),
        openCalls.get(step.span()));
  }

  /**
   * The member whose parameter is part of the subject, so that its callers know the path better;
   * null if there is none, or the callers need not be asked.
   */
  @Nullable Member dependsOn(Location location) {
    Part.Parameter parameter = Text.of(location.subject()).first(Part.Parameter.class);
    return parameter == null
            || isPastCallerLimit()
            || location.facts().place() == PathFacts.Place.PRIVATE
        ? null
        : parameter.member();
  }

  /** Whether the route depends on a flag that only callers in the scan can pass. */
  private boolean isChosenByCallers(World world) {
    return root.isPrivate()
        && depth.getAsInt() == 0
        && world.conditions().keySet().stream()
            .anyMatch(name -> name instanceof Part.Opaque flag && flag.isParameter());
  }

  private boolean isPastCallerLimit() {
    return depth.getAsInt() >= Limit.CALLERS.count();
  }

  /**
   * Records a second creation if other code gets the name of an entry that was deleted before any
   * use. The name was only reserved, so that code is assumed to create the entry.
   */
  public void lendName(
      Text text, Span span, String label, World world, @Nullable Member unlessUsed) {
    Entry entry = world.entry(text.path());
    if (entry != null && entry.is(DiskState.VACATED) && !entry.is(DiskState.EXISTS)) {
      Text traced = text.withTrace(text.trace().then(entry.lastFailure()));
      Action action = new Action.Recreated(false, Action.Mode.DEFAULT, false);
      emit(traced, action, span, label, world, unlessUsed);
    }
  }

  /** Reports the use of a path into which a value from outside was joined, if it can escape. */
  public void escape(Text path, boolean asParent, boolean asDirectory, Span span, World world) {
    if (lostNames != null && hasUnknownName(path)) {
      doubt(path, lostNames, span, world);
    }
    Span joined = path.taintedAt();
    if (joined == null) {
      return;
    }
    Part.Parameter parameter = path.first(Part.Parameter.class);
    // A caller may pass an attacker's text.
    if (parameter != null && parameter.member() == root) {
      report.needsCallers |= !isPastCallerLimit();
      (isPastCallerLimit() ? joinsPastCallerLimit : report.joinsParameter)
          .putIfAbsent(joined, path);
    }
    Action.Escaped escape = Containment.escape(path, asParent, asDirectory, world);
    Action.Lost check = lostCheckOf(path);
    if (check != null && escape != null) {
      emit(path, check, span, "used after a check may have been missed", world);
      return;
    }
    if (escape == null) {
      if (path.has(Part.Untrusted.class)) {
        emit(path, new Action.Contained(), span, "used after a check", world);
      }
      return;
    }
    Member unlessUsed = null;
    if (!escape.untrusted() && parameter != null) {
      escapingParameters.add(escape.source());
      boolean isOption = asParent || escape.check() != Action.Escaped.Check.NONE;
      unlessUsed = parameter.member().isExported() && isOption ? null : parameter.member();
    }
    Step step = new Step(span, asDirectory ? "used as a directory" : "used as a file");
    Location location = Location.of(path, world);
    Trace trace = Containment.withChecks(path, world);
    List<Step> steps = (span.equals(joined) ? trace : trace.then(span, step.label())).steps();
    Span first = escape.untrusted() && escape.certain() ? firstJoin(path, joined, world) : joined;
    Action action =
        first.equals(joined)
            ? escape
            : new Action.Escaped(
                true, escape.source(), escape.check(), true, escape.ways(), joined);
    Event event =
        new Event(action, location.facts(), step, steps, world.posix(), location.origin());
    record(new Observation(first, event, unlessUsed, List.of()));
  }

  /**
   * Where this route has already made an entry under the same unchecked name, or else this join.
   */
  private Span firstJoin(Text path, Span joined, World world) {
    for (Map.Entry<List<Part>, Entry> made : world.entries().entrySet()) {
      Text earlier = uncheckedJoins.get(made.getKey());
      if (earlier != null
          && !made.getValue().is(Uncertainty.PERHAPS)
          && Containment.joinsSameName(path, earlier, root.span())) {
        return Objects.requireNonNull(earlier.taintedAt());
      }
    }
    uncheckedJoins.putIfAbsent(path.path(), path);
    return joined;
  }

  private static boolean hasUnknownName(Text path) {
    return path.parts().stream()
        .dropWhile(part -> !part.isTracked())
        .anyMatch(
            part ->
                part instanceof Part.Unknown
                    || part instanceof Part.Pending
                    || part instanceof Part.Lost);
  }

  private Action.@Nullable Lost lostCheckOf(Text path) {
    for (Part part : lostChecks.isEmpty() ? List.<Part>of() : path.parts()) {
      if (part instanceof Part.Outside value && lostChecks.containsKey(value.withAbsolute(false))) {
        return lostChecks.get(value.withAbsolute(false));
      }
    }
    return null;
  }

  /** Reports a literal temp root that is becoming a local path. */
  public void spelled(Text path, Span span, World world) {
    Part.Root root = path.root();
    if (root != null && root.shared() && root.literal() != null && !path.local()) {
      Step literal = new Step(root.literal(), "a fixed temp directory");
      Trace trace = Trace.of(literal.span(), literal.label());
      trace = span.contains(literal.span()) ? trace : trace.then(span, "used as a local path");
      emitAt(literal, path, new Action.Spelled(), trace, world);
    }
  }

  /** A sink for the values that a limit drops at this place; it records the doubts about them. */
  public Losses losses(Span place, World world) {
    return (value, limit) -> {
      for (Text text : world.texts(value)) {
        if (limit != Limit.ROUTES) {
          lose(text, Action.Lost.Cause.LIMIT, limit.excess(), place, world);
        } else if (text.isTempPath()) {
          // Joined routes disagree on a test for a link, or on a check of the owner.
          Action.Lost.Cause cause =
              text.has(Part.Listed.class) ? Action.Lost.Cause.CHECK : Action.Lost.Cause.EXPOSURE;
          doubt(text, cause, limit, place, world);
        }
      }
      if (limit == Limit.ROUTES) {
        loseChecks(Text.from(value), limit.excess());
      }
    };
  }

  /**
   * Notes that a join of routes has left a verdict on this entry undecided. The doubt is held back
   * until {@link #settle}, since an analysis focused on this entry may decide it. It is recorded at
   * once if the entry came from a field, or this analysis is already focused.
   */
  public void doubtAfterJoin(
      Entry entry, Text path, Action.Lost.Cause cause, Span place, World world) {
    Observation doubt = doubtOf(path, new Action.Lost(cause, Limit.ROUTES.excess()), place, world);
    if (entry.born() == null || focus != null) {
      record(doubt);
    } else {
      doubtsAfterJoin
          .computeIfAbsent(entry.born(), key -> new LinkedHashSet<>())
          .add(new Observation.Key(doubt));
    }
  }

  /** The creation sites of the entries whose verdicts a join of routes has left undecided. */
  public List<Site> undecidedAfterJoin() {
    return List.copyOf(doubtsAfterJoin.keySet());
  }

  /**
   * Takes over the events of an analysis focused on one entry. Without one, records the doubts that
   * were held back.
   */
  public void settle(Site born, @Nullable Recorder focused) {
    Set<Observation.Key> doubts = Objects.requireNonNull(doubtsAfterJoin.remove(born));
    Span subject = doubts.iterator().next().observation().event().subject();
    for (Observation.Key key : focused == null ? doubts : focused.report.observations.keySet()) {
      if (Objects.equals(key.observation().event().subject(), subject)) {
        record(key.observation());
      }
    }
  }

  boolean isFocused() {
    return focus != null;
  }

  /** Whether another analysis of this member decides an entry that is made there. */
  public boolean isSetAside(@Nullable Site born) {
    return focus != null && !focus.equals(born);
  }

  /** Notes that from here on, not all that happens to a text is seen. */
  public void lose(Text text, Action.Lost.Cause cause, String detail, Span place, World world) {
    if (cause != Action.Lost.Cause.NAME) {
      loseChecks(text, detail);
      unfollowed(text, place, world);
    }
    Part.Root start = text.root();
    if (cause == Action.Lost.Cause.LIMIT
        && start != null
        && start.shared()
        && text.path().size() == 1) {
      loseRoot(text.trace(), detail, place);
    } else if (text.isTempPath()) {
      Entry entry = world.entry(text.path());
      // A name without an entry may be one that the lost code makes.
      boolean endsDuty =
          entry != null
              ? entry.isOwed() || entry.is(DiskState.VACATED)
              : Location.of(text, world).facts().isSubject();
      emit(text, new Action.Lost(cause, detail, endsDuty), place, "followed no further", world);
      if (entry != null && cause != Action.Lost.Cause.NAME) {
        handle(entry, Handling.LOST);
        if (entry.duty() != Entry.Duty.NONE || entry.born() == null) {
          lost.add(Objects.requireNonNullElse(entry.origin(), place));
        }
      }
    }
  }

  /** Notes that a check of the values from outside in a text may go unseen. */
  public void loseChecks(Text text, String detail) {
    for (Part part : text.parts()) {
      if (part instanceof Part.Outside value) {
        lostChecks.putIfAbsent(
            value.withAbsolute(false), new Action.Lost(Action.Lost.Cause.CHECK, detail, false));
      }
    }
  }

  /** Notes that from here on, any name that is not known may be an untrusted one. */
  public void loseUntrusted(String detail) {
    lostNames =
        lostNames != null ? lostNames : new Action.Lost(Action.Lost.Cause.CHECK, detail, false);
  }

  /**
   * Makes containment undecided where a parameter that may be untrusted is joined to a path too
   * many calls deep for the root's callers to be analysed.
   */
  public void doubtJoinsPastCallerLimit(Predicate<Part.Parameter> mayBeUntrusted) {
    joinsPastCallerLimit.forEach(
        (place, path) -> {
          if (!report.joinsParameter.containsKey(place)
              && mayBeUntrusted.test(Objects.requireNonNull(path.first(Part.Parameter.class)))) {
            doubt(path, Action.Lost.Cause.CHECK, Limit.CALLERS, place, World.EMPTY);
          }
        });
  }

  boolean hasLostUntrusted() {
    return lostNames != null;
  }

  /**
   * Records one undecided path for all the names that code past a limit may join to a shared root.
   * Its origin is where the root comes from, if that is known.
   */
  public void loseRoot(Trace root, String detail, Span place) {
    Span origin = root.steps().stream().findFirst().map(Step::span).orElse(place);
    Text name = Text.of(new Part.Root(true, "", null)).joinedAt(origin, null);
    doubt(name, new Action.Lost(Action.Lost.Cause.LIMIT, detail), place, World.EMPTY);
  }

  /** Whether a call was skipped, which may have set any field. */
  public boolean hasSkipped() {
    return !report.skipped.isEmpty();
  }

  /** Tells the fixes that not every use of a path is known. */
  void unfollowed(Text text, Span place, World world) {
    report.uses.lost(text, root, place, world);
  }

  /** Puts the verdict that goes with this cause in doubt. A deletion that is seen still stands. */
  public void doubt(Text path, Action.Lost.Cause cause, Limit limit, Span place, World world) {
    doubt(path, new Action.Lost(cause, limit.excess(), false), place, world);
  }

  /** Puts the cleanup in doubt, even where some route is seen to delete the entry. */
  void doubtCleanup(Text path, Limit limit, Span place, World world) {
    doubt(path, new Action.Lost(Action.Lost.Cause.CLEANUP, limit.excess()), place, world);
  }

  private void doubt(Text path, Action.Lost loss, Span place, World world) {
    record(doubtOf(path, loss, place, world));
  }

  /** Notes that a directory may hold more or less than is known, which bears on a plain delete. */
  void contentUnknown(Text directory, Limit limit, Span place, World world) {
    Observation doubt =
        doubtOf(
            directory, new Action.Lost(Action.Lost.Cause.CLEANUP, limit.excess()), place, world);
    report.contentUnknown.putIfAbsent(doubt.origin(), doubt.event());
  }

  private Observation doubtOf(Text path, Action.Lost loss, Span place, World world) {
    Location location = Location.of(path, world);
    Event event =
        event(loss, location, new Step(place, "followed no further"), path.trace(), world);
    return new Observation(
        Objects.requireNonNullElse(location.origin(), place), event, null, List.of());
  }

  void record(Observation observation) {
    Action action = observation.event().action();
    report.observations.putIfAbsent(new Observation.Key(observation), observation);
    if (observation.unlessUsed() == root) {
      report.needsCallers = true;
      report.open.add(
          Objects.requireNonNullElse(observation.event().subject(), observation.origin()));
    }
    recreates |= action instanceof Action.Recreated;
    seen.add(observation.origin());
    if (action instanceof Action.Shown) {
      shown.add(observation.origin());
    } else if (!(action instanceof Action.Created
        || action instanceof Action.Removed
        || action instanceof Action.Written
        || action instanceof Action.Enclosed
        || action instanceof Action.Versioned
        || (action instanceof Action.Lost loss && loss.cause() == Action.Lost.Cause.CLEANUP))) {
      used.add(observation.origin());
    }
  }
}
