package io.github.tempaudit.rules;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.check.Rule;
import io.github.tempaudit.core.check.RuleInfo;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.source.Step;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A rule whose title and description are the heading and first paragraph of its page. */
abstract class PagedRule implements Rule {
  private final RuleInfo info;

  PagedRule(String id, Level level, List<Integer> cwes, double severity, String precision) {
    String page = Resources.text("pages/" + id + ".md");
    String[] paragraphs = page.split("\n\n", 3);
    String title = paragraphs[0].substring(paragraphs[0].indexOf(": ") + 2);
    String description = paragraphs[1].replace('\n', ' ').replace("`", "").strip();
    this.info = new RuleInfo(id, title, description, level, cwes, severity, precision, page);
  }

  @Override
  public RuleInfo info() {
    return info;
  }

  @Override
  public String family() {
    return switch (concern()) {
      case EXPOSURE -> "exposure";
      case CLEANUP -> "cleanup";
      default -> info.id();
    };
  }

  /** A finding at the event itself, at the rule's own level. */
  Finding finding(Event event, boolean pedantic, String message, String advice) {
    return new Finding(
        info.id(), info.level(), pedantic, message, event.step(), event.trace(), advice);
  }

  /** A finding where the history starts, which is where the code must change. */
  Finding findingAtOrigin(
      PathHistory history, Event event, boolean pedantic, String message, String advice) {
    Optional<Step> origin =
        event.trace().stream().filter(step -> step.span().equals(history.origin())).findFirst();
    Step primary = origin.orElseGet(() -> new Step(history.origin(), "named here"));
    List<Step> trace =
        origin.isPresent()
            ? event.trace()
            : Stream.concat(Stream.of(primary), event.trace().stream()).toList();
    return new Finding(info.id(), info.level(), pedantic, message, primary, trace, advice);
  }

  static Finding asNote(Finding finding) {
    return finding.withLevel(Level.NOTE);
  }

  static String kind(boolean directory) {
    return directory ? "directory" : "file";
  }

  /** The findings that are not pedantic, or all of them if every one is. */
  static Stream<Finding> mostCertain(Stream<Finding> candidates) {
    List<Finding> all = candidates.toList();
    boolean doubtful = all.stream().allMatch(Finding::pedantic);
    return all.stream().filter(finding -> finding.pedantic() == doubtful);
  }
}
