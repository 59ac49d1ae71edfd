package io.github.tempaudit.core.fix;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.usage.Usage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An index of the events and uses that a scan recorded, by the expression that gave the path. */
final class PathObservations {
  private record RootTouch(Member root, Usage.Touch touch) {}

  private final Map<Span, List<Event>> bySource = new HashMap<>();
  private final Map<Span, Set<Action>> actions = new HashMap<>();
  private final Map<Span, Set<Action>> ownActions = new HashMap<>();
  private final Map<Span, List<Usage>> byResult = new HashMap<>();
  private final Map<Usage.Subject, List<RootTouch>> bySubject = new HashMap<>();

  /**
   * Each touch again, under every shorter call chain of its subject, which is how the analysis of a
   * callee identifies the same path.
   */
  private final Map<Usage.Subject, List<RootTouch>> byInnerSubject = new HashMap<>();

  PathObservations(List<PathHistory> histories, List<Usage> usages) {
    usages.forEach(this::add);
    for (PathHistory history : histories) {
      history.events().forEach(event -> add(history.origin(), event));
    }
  }

  private void add(Usage usage) {
    usage
        .results()
        .forEach(
            (place, result) -> {
              if (!result.subjects().isEmpty()) {
                listAt(byResult, place).add(usage);
              }
            });
    for (Usage.Touch touch : usage.touches()) {
      RootTouch recorded = new RootTouch(usage.root(), touch);
      listAt(bySubject, touch.subject()).add(recorded);
      withShorterCallChains(touch.subject())
          .forEach(subject -> listAt(byInnerSubject, subject).add(recorded));
    }
  }

  private void add(Span source, Event event) {
    listAt(bySource, source).add(event);
    actions.computeIfAbsent(source, key -> new HashSet<>()).add(event.action());
    if (event.path().isSubject()) {
      ownActions.computeIfAbsent(source, key -> new HashSet<>()).add(event.action());
    }
  }

  private static <K, V> List<V> listAt(Map<K, List<V>> lists, K key) {
    return lists.computeIfAbsent(key, absent -> new ArrayList<>());
  }

  private static Stream<Usage.Subject> withShorterCallChains(Usage.Subject subject) {
    return IntStream.range(0, subject.calls().size())
        .mapToObj(
            length -> new Usage.Subject(subject.origin(), subject.calls().subList(0, length)));
  }

  List<Usage> giving(Span place) {
    return byResult.getOrDefault(place, List.of());
  }

  /**
   * The touches of that path in the analyses of all roots but one. Two subjects may be the same
   * path if the call chain of one is a prefix of the other's.
   */
  Stream<Usage.Touch> touches(Usage.Subject subject, Member except) {
    return Stream.concat(
            Stream.concat(withShorterCallChains(subject), Stream.of(subject))
                .flatMap(same -> bySubject.getOrDefault(same, List.of()).stream()),
            byInnerSubject.getOrDefault(subject, List.of()).stream())
        .filter(recorded -> !recorded.root.equals(except))
        .map(RootTouch::touch);
  }

  Set<Action> actions(Span source, boolean own) {
    return (own ? ownActions : actions).getOrDefault(source, Set.of());
  }

  PathHistory about(Span source) {
    return new PathHistory(source, List.copyOf(bySource.getOrDefault(source, List.of())));
  }
}
