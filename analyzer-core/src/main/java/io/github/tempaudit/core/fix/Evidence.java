package io.github.tempaudit.core.fix;

import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The events of a scan, by the expression that gave the path which they concern. */
final class Evidence {
  private final Map<Span, List<Event>> bySource = new HashMap<>();

  Evidence(List<PathHistory> histories) {
    for (PathHistory history : histories) {
      history.events().forEach(event -> add(history.origin(), event));
    }
  }

  private void add(Span source, Event event) {
    bySource.computeIfAbsent(source, key -> new ArrayList<>()).add(event);
  }

  PathHistory about(Span source) {
    return new PathHistory(source, List.copyOf(bySource.getOrDefault(source, List.of())));
  }
}
