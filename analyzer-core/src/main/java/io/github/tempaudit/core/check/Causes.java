package io.github.tempaudit.core.check;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Leaves one finding for each cause, from the most specific rule that is switched on. */
final class Causes {
  private record Key(String rule, Span place) {}

  /** What is done where a finding's trace ends, and to which kind of name. */
  private record Harm(Action action, PathFacts.Naming naming, String ingredient) {}

  private Causes() {}

  static List<Finding> findings(List<Raised> raised) {
    // For each superseded rule and cause: whether only pedantic findings supersede it.
    Map<Key, Boolean> byOrigin = new HashMap<>();
    Map<Key, Boolean> byRoot = new HashMap<>();
    Map<Key, Raised> shown = new HashMap<>();
    raised.forEach(one -> shown.merge(place(one), one, Causes::weightier));
    for (Raised one : raised) {
      PathHistory history = one.history();
      List<Span> roots =
          history.events().stream()
              .flatMap(event -> Stream.ofNullable(event.path().literalRoot()))
              .distinct()
              .toList();
      for (String general :
          isOtherName(one, Objects.requireNonNull(shown.get(place(one))))
              ? Set.<String>of()
              : one.rule().supersedes()) {
        if (!history.has(Action.Offered.class)) {
          byOrigin.merge(
              new Key(general, history.origin()), one.finding().pedantic(), Boolean::logicalAnd);
        }
        roots.forEach(
            root ->
                byRoot.merge(
                    new Key(general, root), one.finding().pedantic(), Boolean::logicalAnd));
      }
    }
    Map<Key, Raised> kept = new LinkedHashMap<>();
    for (Raised one : raised) {
      Finding finding = one.finding();
      Key cause = new Key(finding.rule(), one.history().origin());
      if (!hides(byOrigin.get(cause), finding)
          && !(one.rule().concern() == Concern.SPELLING && hides(byRoot.get(cause), finding))) {
        kept.merge(place(one), one, Causes::together);
      }
    }
    return SharedCauses.merge(kept.values().stream().filter(one -> !repeats(one, kept)).toList())
        .stream()
        .sorted(
            Comparator.comparing((Finding finding) -> finding.primary().span())
                .thenComparing(Finding::rule))
        .toList();
  }

  private static Key place(Raised one) {
    return new Key(one.finding().rule(), one.finding().primary().span());
  }

  /**
   * Guessable names that meet in one call are each mended where they are chosen, and one finding
   * shows only one.
   */
  private static boolean isOtherName(Raised one, Raised shown) {
    return !one.history().origin().equals(shown.history().origin())
        && one.events().stream().anyMatch(event -> event.path().canBePlanted());
  }

  private static boolean hides(@Nullable Boolean byPedantic, Finding finding) {
    return byPedantic != null && (!byPedantic || finding.pedantic());
  }

  /** Whether the same thing is said of an earlier step, which is the place to mend. */
  private static boolean repeats(Raised one, Map<Key, Raised> kept) {
    Finding finding = one.finding();
    return stepsBefore(finding)
        .flatMap(span -> Stream.ofNullable(kept.get(new Key(finding.rule(), span))))
        .filter(earlier -> harms(earlier).equals(harms(one)))
        .map(Raised::finding)
        .anyMatch(
            earlier ->
                earlier.level() == finding.level()
                    && earlier.pedantic() == finding.pedantic()
                    && end(earlier).equals(end(finding))
                    && stepsBefore(earlier).noneMatch(finding.primary().span()::equals));
  }

  private static Set<Harm> harms(Raised one) {
    return one.events().stream()
        .filter(event -> event.step().span().equals(end(one.finding())))
        .map(event -> new Harm(event.action(), event.path().naming(), event.path().ingredient()))
        .collect(Collectors.toSet());
  }

  private static Span end(Finding finding) {
    return finding.trace().get(finding.trace().size() - 1).span();
  }

  private static Stream<Span> stepsBefore(Finding finding) {
    return finding.trace().stream()
        .map(Step::span)
        .takeWhile(span -> !span.equals(finding.primary().span()));
  }

  private static Raised weightier(Raised first, Raised second) {
    if (first.finding().pedantic() != second.finding().pedantic()) {
      return first.finding().pedantic() ? second : first;
    }
    return first.finding().level().isAtLeast(second.finding().level()) ? first : second;
  }

  /** The weightier of two findings at one place, with the other effects of both. */
  private static Raised together(Raised first, Raised second) {
    Raised one = weightier(first, second);
    List<Step> related =
        Stream.of(first, second)
            .flatMap(each -> each.finding().related().stream())
            .distinct()
            .toList();
    return new Raised(one.rule(), one.finding().withRelated(related), one.history(), one.events());
  }
}
