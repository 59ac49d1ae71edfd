package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Losses;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.World;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Writes down what happens to temp paths while one member is analysed. */
public final class Recorder {
  private final Member root;
  private final IntSupplier depth;
  private final RootReport report = new RootReport();
  private final Set<Span> seen = new HashSet<>();
  private final Set<Span> used = new HashSet<>();
  private final Set<Span> shown = new HashSet<>();
  private final Set<Span> lost = new HashSet<>();
  private final Set<List<Part>> emptied = new HashSet<>();
  private final Map<Part, Action.Lost> lostChecks = new HashMap<>();
  private boolean recreates;
  private boolean parameterEscapes;

  /**
   * Starts a report.
   *
   * @param depth how many followed calls lead to the running body
   */
  public Recorder(Member root, IntSupplier depth) {
    this.root = root;
    this.depth = depth;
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

  /** Whether a parameter was joined to a temp directory and used as a directory. */
  public boolean parameterEscapes() {
    return parameterEscapes;
  }

  public void used(Member member, World world) {
    if (member != root) {
      report.used.merge(member, world.posix(), Boolean::logicalOr);
    }
  }

  /** Notes a call that a limit kept from being followed. */
  public void skipped(Member callee, Limit limit, Span call) {
    report.skipped.putIfAbsent(callee, new Part.Lost(limit, call));
  }

  public void handle(Entry entry, Handling handling) {
    ProjectField field = entry.holder();
    if (field != null) {
      report.handled.computeIfAbsent(field, key -> EnumSet.noneOf(Handling.class)).add(handling);
    }
  }

  /** Notes that something was made in a directory, at that place. */
  public void filled(Entry directory, Span origin) {
    ProjectField field = directory.holder();
    if (field != null) {
      report.filled.computeIfAbsent(field, key -> new HashSet<>()).add(origin);
    }
  }

  /** The evidence that an entry is removed. */
  public void removed(Entry entry, Text path, Action.Removed action, Step step, World world) {
    if (entry.born() != null) {
      report.removed.add(entry.born().span());
    }
    if (entry.origin() != null) {
      report.removed.add(entry.origin());
      emit(path, action, step.span(), step.label(), world);
    }
  }

  /** Notes that on some route, something in this directory is deleted. */
  public void emptied(List<Part> directory) {
    emptied.add(directory);
  }

  /** Notes that all that a directory with a chosen name holds is deleted, whoever put it there. */
  public void swept(Text directory) {
    if (directory.namedAt() != null && !directory.has(Part.Fresh.class)) {
      report.swept.add(directory.namedAt());
    }
  }

  boolean isEverEmptied(List<Part> directory) {
    return emptied.contains(directory);
  }

  public boolean hasSeen(Span origin) {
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

  /** An event whose step ends the path's trace. */
  public void emit(Text path, Action action, Span span, String label, World world) {
    emit(path, action, span, label, world, null);
  }

  void emit(
      Text path, Action action, Span span, String label, World world, @Nullable Member unlessUsed) {
    Location location = Location.of(path, world);
    Span origin = location.origin() != null ? location.origin() : span;
    Event event = event(action, location, new Step(span, label), path.trace(), world);
    Member depends =
        unlessUsed != null
            ? unlessUsed
            : action instanceof Action.Created && isChosenByCallers(world)
                ? root
                : dependsOn(location);
    record(new Observation(origin, event, depends, List.of()));
    Part.Lost name = Text.of(location.subject()).first(Part.Lost.class);
    if (name != null && !(action instanceof Action.Lost)) {
      lose(path, Action.Lost.Cause.NAME, name.limit().excess(), span, world);
    }
  }

  /** An event that has a history of its own, at its step. */
  public void emitAt(Step step, Text path, Action action, Trace trace, World world) {
    Location location = Location.of(path, world);
    Event event =
        new Event(action, location.facts(), step, trace.steps(), world.posix(), location.origin());
    record(new Observation(step.span(), event, null, List.of()));
  }

  private static Event event(
      Action action, Location location, Step step, Trace before, World world) {
    List<Step> trace = before.then(step.span(), step.label()).steps();
    return new Event(action, location.facts(), step, trace, world.posix(), location.origin());
  }

  /** The member whose callers know more about where the subject lies or how it is named. */
  @Nullable Member dependsOn(Location location) {
    Part.Parameter parameter = Text.of(location.subject()).first(Part.Parameter.class);
    return parameter == null
            || isFarFromCaller()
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

  private boolean isFarFromCaller() {
    return depth.getAsInt() >= Limit.CALLERS.count();
  }

  /** Code that is given the name of an entry that was deleted unused is meant to make it again. */
  public void lendName(
      Text text, Span span, String label, World world, @Nullable Member unlessUsed) {
    Entry entry = world.entry(text.path());
    if (entry != null && entry.is(Entry.Mark.VACATED) && !entry.is(Entry.Mark.EXISTS)) {
      Text traced = text.withTrace(text.trace().then(entry.mishap()));
      Action action = new Action.Recreated(false, Action.Mode.DEFAULT, false);
      emit(traced, action, span, label, world, unlessUsed);
    }
  }

  /** Reports the use of a path into which a value from outside was joined, if it can escape. */
  public void escape(Text path, boolean asParent, boolean asDirectory, Span span, World world) {
    Span joined = path.taintedAt();
    if (joined == null) {
      return;
    }
    Part.Parameter parameter = path.first(Part.Parameter.class);
    // A caller may pass an attacker's text.
    report.needsCallers |= parameter != null && parameter.member() == root && !isFarFromCaller();
    Action.Escaped escape = Containment.escape(path, asParent, asDirectory, world);
    Action.Lost check = lostCheckOf(path);
    if (check != null) {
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
      parameterEscapes = true;
      boolean isOption = asParent || escape.check() != Action.Escaped.Check.NONE;
      unlessUsed = parameter.member().isExported() && isOption ? null : parameter.member();
    }
    Step step = new Step(span, asDirectory ? "used as a directory" : "used as a file");
    Location location = Location.of(path, world);
    Trace trace = Containment.withChecks(path, world);
    List<Step> steps = (span.equals(joined) ? trace : trace.then(span, step.label())).steps();
    Event event =
        new Event(escape, location.facts(), step, steps, world.posix(), location.origin());
    record(new Observation(joined, event, unlessUsed, List.of()));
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

  /** Takes what limits drop at one place. */
  public Losses losses(Span place, World world) {
    return (value, limit) ->
        world
            .texts(value)
            .forEach(text -> lose(text, Action.Lost.Cause.LIMIT, limit.excess(), place, world));
  }

  /** Notes that from here on, not all that happens to a text is seen. */
  public void lose(Text text, Action.Lost.Cause cause, String detail, Span place, World world) {
    for (Part part : text.parts()) {
      if (part instanceof Part.Untrusted value && cause != Action.Lost.Cause.NAME) {
        lostChecks.putIfAbsent(
            value.withAbsolute(false), new Action.Lost(Action.Lost.Cause.CHECK, detail));
      }
    }
    if (cause != Action.Lost.Cause.NAME) {
      report.uses.lost(text, root, place, world);
    }
    if (text.isTempPath()) {
      Entry entry = world.entry(text.path());
      // A name without an entry may be one that the lost code makes.
      boolean endsDuty =
          entry != null
              ? entry.isOwed() || entry.is(Entry.Mark.VACATED)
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

  void record(Observation observation) {
    Action action = observation.event().action();
    report.observations.putIfAbsent(new Observation.Key(observation), observation);
    report.needsCallers |= observation.unlessUsed() == root;
    recreates |= action instanceof Action.Recreated;
    seen.add(observation.origin());
    if (action instanceof Action.Shown) {
      shown.add(observation.origin());
    } else if (!(action instanceof Action.Created
        || action instanceof Action.Removed
        || action instanceof Action.Written
        || action instanceof Action.Enclosed)) {
      used.add(observation.origin());
    }
  }
}
