package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.flow.effect.EffectAnalysis;
import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Part;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Merges the reports of all roots. It drops or changes the events that depend on other members, and
 * groups the rest by origin.
 */
public final class Histories {
  private final List<RootReport> reports;
  private final Set<Member> used = new HashSet<>();
  private final Map<Member, Boolean> calledWithPosix = new HashMap<>();
  private final Map<Span, Set<Handling>> handledAt = new HashMap<>();
  private final Set<Span> emptiedDirectories = new HashSet<>();
  private final Map<Member, Part.Lost> skipped = new HashMap<>();

  private final FieldOwners owners;

  /**
   * Takes in the reports.
   *
   * @param reports in an order that does not depend on the threads
   */
  public Histories(Program program, EffectAnalysis effects, List<RootReport> reports) {
    this.reports = reports;
    for (RootReport report : reports) {
      used.addAll(report.used);
      report.calledWithPosix.forEach(
          (member, posix) -> calledWithPosix.merge(member, posix, Boolean::logicalOr));
      report.handledAt.forEach(
          (origin, ways) ->
              handledAt
                  .computeIfAbsent(origin, key -> EnumSet.noneOf(Handling.class))
                  .addAll(ways));
      report.skipped.forEach(skipped::putIfAbsent);
      emptiedDirectories.addAll(report.emptiedDirectories);
    }
    owners = new FieldOwners(program, effects, reports, skipped.keySet());
  }

  /**
   * The histories, sorted by origin.
   *
   * @param more events that no member's report holds, by origin
   */
  public List<PathHistory> collect(Map<Span, Event> more) {
    Map<Span, List<Event>> events = new TreeMap<>();
    reports.forEach(
        report -> {
          Member root = report.root;
          boolean neverPosix = root.isPrivate() && Boolean.FALSE.equals(calledWithPosix.get(root));
          report.contentUnknown.forEach(
              (origin, doubt) -> {
                Set<Handling> ways = handledAt.getOrDefault(origin, Set.of());
                if (ways.contains(Handling.REMOVED_IF_EMPTY) && !Handling.isWholeRemoval(ways)) {
                  events.computeIfAbsent(origin, key -> new ArrayList<>()).add(doubt);
                }
              });
          for (Observation observation : report.observations.values()) {
            Event event = observation.event();
            Part.Lost unfollowed = skipped.get(observation.unlessUsed());
            if (unfollowed != null) {
              events
                  .computeIfAbsent(observation.origin(), origin -> new ArrayList<>())
                  .add(lostInCaller(event, unfollowed));
            }
            Action action =
                used.contains(observation.unlessUsed()) || unfollowed != null
                    ? null
                    : isInEmptiedDirectory(event)
                        ? new Action.Removed(Action.Removed.Way.WITH_PARENT)
                        : owners.settle(event.action(), observation.holders(), root);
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
                          event.subject(),
                          event.call()));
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

  /**
   * The undecided event that replaces one which a caller would have decided, had it followed the
   * call.
   */
  private static Event lostInCaller(Event open, Part.Lost call) {
    Step step = new Step(Objects.requireNonNull(call.place()), "followed no further");
    Action action = open.action();
    Action.Lost.Cause cause =
        action instanceof Action.Escaped
            ? Action.Lost.Cause.CHECK
            : action instanceof Action.HandedOn
                    || action instanceof Action.Leaked
                    || action instanceof Action.LeftUntilExit
                ? Action.Lost.Cause.CLEANUP
                : Action.Lost.Cause.LIMIT;
    Action lost = new Action.Lost(cause, call.limit().excess());
    return new Event(lost, open.path(), step, List.of(step), true, open.subject());
  }

  /** Whether it is a leak into a directory that other code empties. */
  private boolean isInEmptiedDirectory(Event event) {
    return event.action() instanceof Action.Leaked
        && (!event.path().isSubject() || event.path().naming() == PathFacts.Naming.FRESH)
        && event.trace().stream().anyMatch(step -> emptiedDirectories.contains(step.span()));
  }
}
