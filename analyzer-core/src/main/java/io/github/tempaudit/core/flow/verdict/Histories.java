package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Action.Leaked.Leak;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Settles what single members had to leave open, and groups the events that stand by origin. */
public final class Histories {
  private final Map<Member, RootReport> reports;
  private final Map<Member, Boolean> used = new HashMap<>();
  private final Map<ProjectField, Set<Handling>> handled = new HashMap<>();
  private final Map<ProjectField, Set<Span>> filled = new HashMap<>();
  private final Set<Span> removed = new HashSet<>();
  private final Set<Span> swept = new HashSet<>();
  private final Map<Member, Part.Lost> skipped = new HashMap<>();

  /** The holders that nothing ever empties; their users are not to blame for that. */
  private final Set<ProjectField> neglected = new HashSet<>();

  /**
   * Takes in the reports.
   *
   * @param reports in an order that does not depend on the threads
   */
  public Histories(Map<Member, RootReport> reports) {
    this.reports = reports;
    for (RootReport report : reports.values()) {
      report.used.forEach((member, posix) -> used.merge(member, posix, Boolean::logicalOr));
      report.skipped.forEach(skipped::putIfAbsent);
      swept.addAll(report.swept);
      removed.addAll(report.removed);
      report.handled.forEach(
          (field, ways) ->
              handled.computeIfAbsent(field, key -> EnumSet.noneOf(Handling.class)).addAll(ways));
      report.filled.forEach(
          (field, made) -> filled.computeIfAbsent(field, key -> new HashSet<>()).addAll(made));
    }
    for (RootReport report : reports.values()) {
      for (Observation observation : report.observations.values()) {
        Action action = observation.event().action();
        if (action instanceof Action.Leaked leaked
            && leaked.leak() == Leak.KEPT_IN_FIELD
            && !isRemoved(ways(observation.holders()))) {
          neglected.addAll(observation.holders());
        }
      }
    }
  }

  /**
   * The histories, sorted by origin.
   *
   * @param more events that no member's report holds, by origin
   */
  public List<PathHistory> collect(Map<Span, Event> more) {
    Map<Span, List<Event>> events = new TreeMap<>();
    reports.forEach(
        (root, report) -> {
          boolean neverPosix = root.isPrivate() && Boolean.FALSE.equals(used.get(root));
          for (Observation observation : report.observations.values()) {
            Event event = observation.event();
            Part.Lost unfollowed = skipped.get(observation.unlessUsed());
            if (unfollowed != null && event.action() instanceof Action.HandedOn) {
              events
                  .computeIfAbsent(observation.origin(), origin -> new ArrayList<>())
                  .add(lostInCaller(event, unfollowed));
            }
            Action action =
                used.containsKey(observation.unlessUsed()) || isUnpublished(observation, more)
                    ? null
                    : isSwept(event)
                        ? new Action.Removed(Action.Removed.Way.WITH_PARENT)
                        : settle(event.action(), observation.holders());
            if (action != null) {
              events
                  .computeIfAbsent(observation.origin(), origin -> new ArrayList<>())
                  .add(
                      new Event(
                          action,
                          event.path(),
                          event.step(),
                          event.trace(),
                          event.posix() && !neverPosix,
                          event.subject()));
            }
          }
        });
    more.forEach(
        (origin, event) -> {
          List<Event> known = events.computeIfAbsent(origin, key -> new ArrayList<>());
          if (!(event.action() instanceof Action.Lost lost
              && lost.cause() == Action.Lost.Cause.NOT_REACHED
              && !known.isEmpty())) {
            known.add(event);
          }
        });
    return events.entrySet().stream()
        .map(history -> new PathHistory(history.getKey(), List.copyOf(history.getValue())))
        .toList();
  }

  /** The event of a path that is not followed beyond a member; null if the value is no path. */
  public static @Nullable Event lost(Value value, Member at, Limit limit) {
    if (!(value instanceof Text text) || !text.isTempPath()) {
      return null;
    }
    Location location = Location.of(text, World.EMPTY);
    Step step = new Step(at.span(), "followed no further");
    return new Event(
        new Action.Lost(Action.Lost.Cause.LIMIT, limit.excess()),
        location.facts(),
        step,
        List.of(step),
        true,
        location.origin());
  }

  /** An entry is returned to a caller that did not follow the call. */
  private static Event lostInCaller(Event returned, Part.Lost cause) {
    Step step = new Step(Objects.requireNonNull(cause.place()), "followed no further");
    Action lost = new Action.Lost(Action.Lost.Cause.LIMIT, cause.limit().excess());
    return new Event(lost, returned.path(), step, List.of(step), true, returned.subject());
  }

  /** Whether it blames a field whose readers a limit kept from seeing the path. */
  private static boolean isUnpublished(Observation observation, Map<Span, Event> more) {
    Span subject = observation.event().subject();
    Event loss = subject == null ? null : more.get(subject);
    return loss != null
        && loss.action() instanceof Action.Lost lost
        && lost.cause() == Action.Lost.Cause.LIMIT
        && observation.event().action() instanceof Action.Leaked leaked
        && (leaked.leak() == Leak.KEPT_IN_FIELD || leaked.leak() == Leak.KEPT_IN_RESULT);
  }

  /** Whether it is a leak into a directory that other code empties. */
  private boolean isSwept(Event event) {
    return event.action() instanceof Action.Leaked
        && (!event.path().isSubject() || event.path().naming() == PathFacts.Naming.FRESH)
        && event.trace().stream().anyMatch(step -> swept.contains(step.span()));
  }

  /** What the handling of its fields elsewhere makes of an event; null if it voids it. */
  private @Nullable Action settle(Action action, List<ProjectField> holders) {
    if (holders.isEmpty()) {
      return action;
    }
    Set<Handling> ways = ways(holders);
    if (!(action instanceof Action.Leaked leaked)) {
      return ways.contains(Handling.REMOVED) ? null : action;
    }
    if (leaked.leak() != Leak.KEPT_IN_FIELD && leaked.leak() != Leak.KEPT_IN_RESULT) {
      boolean byHolder =
          leaked.leak() == Leak.NOT_EMPTY
              ? ways.contains(Handling.REMOVED)
              : !Collections.disjoint(neglected, holders);
      return byHolder ? null : action;
    }
    if (ways.contains(Handling.REMOVED_IF_EMPTY)
        && !isRemoved(ways)
        && holders.stream().anyMatch(this::staysFilled)) {
      return new Action.Leaked(Leak.NOT_EMPTY, true, true);
    }
    if (isRemoved(ways) || ways.contains(Handling.REMOVED_IF_EMPTY)) {
      return null;
    }
    if (leaked.leak() == Leak.KEPT_IN_RESULT
        && (ways.contains(Handling.EXPOSED) || !holders.stream().allMatch(Member::isPrivate))) {
      return null;
    }
    return new Action.Leaked(
        leaked.leak(), leaked.directory(), leaked.certain() && !ways.contains(Handling.LOST));
  }

  private static boolean isRemoved(Set<Handling> ways) {
    return ways.contains(Handling.REMOVED) || ways.contains(Handling.REMOVED_AT_EXIT);
  }

  private boolean staysFilled(ProjectField holder) {
    return !removed.containsAll(filled.getOrDefault(holder, Set.of()));
  }

  private Set<Handling> ways(List<ProjectField> holders) {
    Set<Handling> ways = EnumSet.noneOf(Handling.class);
    holders.forEach(holder -> ways.addAll(handled.getOrDefault(holder, Set.of())));
    return ways;
  }
}
