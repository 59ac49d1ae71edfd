package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.flow.Notes.Handling;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Action.Leaked.Leak;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Settles what single runs had to leave open, and groups the events that stand by their origin. */
final class Histories {
  private final Map<Member, Notes> notes;
  private final Map<Member, Boolean> used = new HashMap<>();
  private final Map<ProjectField, Set<Handling>> handled = new HashMap<>();

  /** The holders that nothing ever empties; their users are not to blame for that. */
  private final Set<ProjectField> neglected = new HashSet<>();

  Histories(Map<Member, Notes> notes) {
    this.notes = notes;
    for (Notes result : notes.values()) {
      result.used.forEach((member, posix) -> used.merge(member, posix, Boolean::logicalOr));
      result.handled.forEach(
          (field, ways) ->
              handled.computeIfAbsent(field, key -> EnumSet.noneOf(Handling.class)).addAll(ways));
    }
    for (Notes result : notes.values()) {
      for (List<ProjectField> pair : result.sharing) {
        if (pair.stream().anyMatch(this::isRemoved)) {
          pair.forEach(field -> handled.put(field, EnumSet.of(Handling.REMOVED)));
        }
      }
    }
    for (Notes result : notes.values()) {
      for (Observation observation : result.observations.values()) {
        ProjectField holder = observation.holder();
        if (holder != null && isKeptInField(observation.event().action()) && !isRemoved(holder)) {
          neglected.add(holder);
        }
      }
    }
  }

  List<PathHistory> collect() {
    Map<Span, List<Event>> events = new TreeMap<>();
    notes.forEach(
        (root, result) -> {
          boolean neverPosix = root.isPrivate() && Boolean.FALSE.equals(used.get(root));
          for (Observation observation : result.observations.values()) {
            Event event = observation.event();
            Action action =
                used.containsKey(observation.unlessUsed())
                    ? null
                    : settle(event.action(), observation.holder());
            if (action != null) {
              events
                  .computeIfAbsent(observation.origin(), origin -> new ArrayList<>())
                  .add(
                      new Event(
                          action,
                          event.path(),
                          event.step(),
                          event.trace(),
                          event.posix() && !neverPosix));
            }
          }
        });
    return events.entrySet().stream()
        .map(history -> new PathHistory(history.getKey(), List.copyOf(history.getValue())))
        .toList();
  }

  /** What the handling of a field elsewhere makes of an event; null if it voids it. */
  private @Nullable Action settle(Action action, @Nullable ProjectField holder) {
    if (holder == null) {
      return action;
    }
    Set<Handling> ways = handled.getOrDefault(holder, Set.of());
    if (!(action instanceof Action.Leaked leaked)) {
      return ways.contains(Handling.REMOVED) ? null : action;
    }
    if (leaked.leak() != Leak.KEPT_IN_FIELD) {
      boolean byHolder =
          leaked.leak() == Leak.NOT_EMPTY
              ? ways.contains(Handling.REMOVED)
              : neglected.contains(holder);
      return byHolder ? null : action;
    }
    if (isRemoved(holder)) {
      return null;
    }
    if (ways.contains(Handling.REMOVED_IF_EMPTY)) {
      return ways.contains(Handling.FILLED) ? new Action.Leaked(Leak.NOT_EMPTY, true, true) : null;
    }
    boolean exposed =
        ways.contains(Handling.EXPOSED) || holder.isExported() || holder.hasImplicitGetter();
    return new Action.Leaked(Leak.KEPT_IN_FIELD, leaked.directory(), leaked.certain() && !exposed);
  }

  private static boolean isKeptInField(Action action) {
    return action instanceof Action.Leaked leaked && leaked.leak() == Leak.KEPT_IN_FIELD;
  }

  private boolean isRemoved(ProjectField holder) {
    Set<Handling> ways = handled.getOrDefault(holder, Set.of());
    return ways.contains(Handling.REMOVED) || ways.contains(Handling.REMOVED_AT_EXIT);
  }
}
