package io.github.tempaudit.core.fix;

import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.usage.Usage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The events and uses that a scan saw, by the expression that gave the path. */
final class Evidence {
  private final Map<Span, List<Event>> bySource = new HashMap<>();

  private final Map<Span, List<Usage>> byResult = new HashMap<>();
  private final Map<Span, List<Usage>> byOrigin = new HashMap<>();

  Evidence(List<PathHistory> histories, List<Usage> usages) {
    for (Usage usage : usages) {
      usage
          .results()
          .forEach(
              (place, result) -> {
                if (!result.subjects().isEmpty()) {
                  index(byResult, place, usage);
                }
              });
      usage.touches().forEach(touch -> index(byOrigin, touch.subject().origin(), usage));
    }
    for (PathHistory history : histories) {
      history.events().forEach(event -> add(history.origin(), event));
    }
  }

  private void add(Span source, Event event) {
    bySource.computeIfAbsent(source, key -> new ArrayList<>()).add(event);
  }

  private static void index(Map<Span, List<Usage>> index, Span key, Usage usage) {
    List<Usage> known = index.computeIfAbsent(key, span -> new ArrayList<>());
    if (known.isEmpty() || !known.get(known.size() - 1).root().equals(usage.root())) {
      known.add(usage);
    }
  }

  List<Usage> giving(Span place) {
    return byResult.getOrDefault(place, List.of());
  }

  List<Usage> using(Span origin) {
    return byOrigin.getOrDefault(origin, List.of());
  }

  PathHistory about(Span source) {
    return new PathHistory(source, List.copyOf(bySource.getOrDefault(source, List.of())));
  }
}
