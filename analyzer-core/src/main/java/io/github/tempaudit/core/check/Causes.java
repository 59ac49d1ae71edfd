package io.github.tempaudit.core.check;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Leaves one finding for each cause, from the most specific rule that is switched on. */
final class Causes {
  private record Raised(Finding finding, Span origin) {}

  private record Key(String rule, Span place) {}

  private Causes() {}

  static List<Finding> findings(List<PathHistory> histories, List<Rule> rules) {
    List<Raised> raised = new ArrayList<>();
    // For each superseded rule and cause: whether only pedantic findings supersede it.
    Map<Key, Boolean> superseded = new HashMap<>();
    for (PathHistory history : histories) {
      for (Rule rule : rules) {
        for (Finding finding : rule.check(history).toList()) {
          raised.add(new Raised(finding, history.origin()));
          for (String general : rule.supersedes()) {
            causes(history)
                .forEach(
                    cause ->
                        superseded.merge(
                            new Key(general, cause), finding.pedantic(), Boolean::logicalAnd));
          }
        }
      }
    }
    Map<Key, Finding> kept = new HashMap<>();
    for (Raised one : raised) {
      Finding finding = one.finding();
      Boolean byPedantic = superseded.get(new Key(finding.rule(), one.origin()));
      if (byPedantic == null || (byPedantic && !finding.pedantic())) {
        kept.merge(new Key(finding.rule(), finding.primary().span()), finding, Causes::weightier);
      }
    }
    return kept.values().stream()
        .filter(finding -> !repeats(finding, kept))
        .sorted(
            Comparator.comparing((Finding finding) -> finding.primary().span())
                .thenComparing(Finding::rule))
        .toList();
  }

  /** Whether the same thing is said of an earlier step, which is the place to mend. */
  private static boolean repeats(Finding finding, Map<Key, Finding> kept) {
    return stepsBefore(finding)
        .map(span -> kept.get(new Key(finding.rule(), span)))
        .anyMatch(
            earlier ->
                earlier != null
                    && earlier.message().equals(finding.message())
                    && earlier.pedantic() == finding.pedantic()
                    && end(earlier).equals(end(finding))
                    && stepsBefore(earlier).noneMatch(finding.primary().span()::equals));
  }

  private static Span end(Finding finding) {
    return finding.trace().get(finding.trace().size() - 1).span();
  }

  private static Stream<Span> stepsBefore(Finding finding) {
    return finding.trace().stream()
        .map(Step::span)
        .takeWhile(span -> !span.equals(finding.primary().span()));
  }

  /** The history's origin, and the literal that spells out its root. */
  private static Stream<Span> causes(PathHistory history) {
    return Stream.concat(
        history.has(Action.Offered.class) ? Stream.empty() : Stream.of(history.origin()),
        history.events().stream().flatMap(event -> Stream.ofNullable(event.path().literalRoot())));
  }

  private static Finding weightier(Finding first, Finding second) {
    if (first.pedantic() != second.pedantic()) {
      return first.pedantic() ? second : first;
    }
    return first.level().isAtLeast(second.level()) ? first : second;
  }
}
