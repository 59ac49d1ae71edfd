package io.github.tempaudit.core.check;

import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathHistory;
import java.util.ArrayList;
import java.util.List;

/**
 * A finding as its rule gave it, before the findings with one cause are merged.
 *
 * @param events the events on the finding's trace, or all of the history's if none is
 */
record RawFinding(Rule rule, Finding finding, PathHistory history, List<Event> events) {
  static List<RawFinding> all(List<PathHistory> histories, List<Rule> rules) {
    List<RawFinding> raw = new ArrayList<>();
    for (PathHistory history : histories) {
      for (Rule rule : rules) {
        rule.check(history)
            .forEach(
                finding ->
                    raw.add(new RawFinding(rule, finding, history, eventsOf(finding, history))));
      }
    }
    return raw;
  }

  private static List<Event> eventsOf(Finding finding, PathHistory history) {
    List<Event> shown =
        history.events().stream().filter(event -> finding.trace().contains(event.step())).toList();
    return shown.isEmpty() ? history.events() : shown;
  }
}
