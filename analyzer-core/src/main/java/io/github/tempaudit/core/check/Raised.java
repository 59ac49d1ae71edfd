package io.github.tempaudit.core.check;

import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathHistory;
import java.util.ArrayList;
import java.util.List;

/**
 * A finding as its rule gave it.
 *
 * @param events those of its history that it speaks of
 */
record Raised(Rule rule, Finding finding, PathHistory history, List<Event> events) {
  static List<Raised> all(List<PathHistory> histories, List<Rule> rules) {
    List<Raised> raised = new ArrayList<>();
    for (PathHistory history : histories) {
      for (Rule rule : rules) {
        rule.check(history)
            .forEach(
                finding ->
                    raised.add(new Raised(rule, finding, history, eventsOf(finding, history))));
      }
    }
    return raised;
  }

  private static List<Event> eventsOf(Finding finding, PathHistory history) {
    List<Event> shown =
        history.events().stream().filter(event -> finding.trace().contains(event.step())).toList();
    return shown.isEmpty() ? history.events() : shown;
  }
}
