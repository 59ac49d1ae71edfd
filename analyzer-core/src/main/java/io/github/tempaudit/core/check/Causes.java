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
  private record Outcome(Action action, PathFacts.Naming naming, String ingredient) {}

  private Causes() {}

  static List<Finding> findings(List<RawFinding> raw) {
    // For each superseded rule and cause: whether only pedantic findings supersede it.
    Map<Key, Boolean> byOrigin = new HashMap<>();
    Map<Key, Boolean> byRoot = new HashMap<>();
    Map<Key, RawFinding> shown = new HashMap<>();
    raw.forEach(one -> shown.merge(place(one), one, Causes::moreSevere));
    for (RawFinding one : raw) {
      PathHistory history = one.history();
      List<Span> roots =
          history.events().stream()
              .flatMap(event -> Stream.ofNullable(event.path().literalRoot()))
              .distinct()
              .toList();
      for (String general :
          isAnotherGuessableName(one, Objects.requireNonNull(shown.get(place(one))))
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
    Map<Key, RawFinding> kept = new LinkedHashMap<>();
    for (RawFinding one : raw) {
      Finding finding = one.finding();
      Key cause = new Key(finding.rule(), one.history().origin());
      if (!isSuperseded(byOrigin.get(cause), finding)
          && !(one.rule().concern() == Concern.SPELLING
              && isSuperseded(byRoot.get(cause), finding))) {
        kept.merge(place(one), one, Causes::combined);
      }
    }
    return SharedCauses.merge(
            kept.values().stream().filter(one -> !repeatsEarlierFinding(one, kept)).toList())
        .stream()
        .sorted(
            Comparator.comparing((Finding finding) -> finding.primary().span())
                .thenComparing(Finding::rule))
        .toList();
  }

  private static Key place(RawFinding one) {
    return new Key(one.finding().rule(), one.finding().primary().span());
  }

  /**
   * Whether a finding is about another guessable name than the one that is shown at its place. Each
   * such name must be fixed where it is chosen, so this finding must not supersede those at its
   * origin.
   */
  private static boolean isAnotherGuessableName(RawFinding one, RawFinding shown) {
    return !one.history().origin().equals(shown.history().origin())
        && one.events().stream().anyMatch(event -> event.path().canBePlanted());
  }

  /**
   * A pedantic finding supersedes only pedantic ones. The first argument is null if no finding
   * supersedes this one.
   */
  private static boolean isSuperseded(@Nullable Boolean onlyByPedantic, Finding finding) {
    return onlyByPedantic != null && (!onlyByPedantic || finding.pedantic());
  }

  /**
   * Whether the rule reports the same outcome at an earlier step of the trace, which is then the
   * place to fix.
   */
  private static boolean repeatsEarlierFinding(RawFinding one, Map<Key, RawFinding> kept) {
    Finding finding = one.finding();
    return stepsBefore(finding)
        .flatMap(span -> Stream.ofNullable(kept.get(new Key(finding.rule(), span))))
        .filter(earlier -> outcomes(earlier).equals(outcomes(one)))
        .map(RawFinding::finding)
        .anyMatch(
            earlier ->
                earlier.level() == finding.level()
                    && earlier.pedantic() == finding.pedantic()
                    && end(earlier).equals(end(finding))
                    && stepsBefore(earlier).noneMatch(finding.primary().span()::equals));
  }

  private static Set<Outcome> outcomes(RawFinding one) {
    return one.events().stream()
        .filter(event -> event.step().span().equals(end(one.finding())))
        .map(event -> new Outcome(event.action(), event.path().naming(), event.path().ingredient()))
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

  private static RawFinding moreSevere(RawFinding first, RawFinding second) {
    if (first.finding().pedantic() != second.finding().pedantic()) {
      return first.finding().pedantic() ? second : first;
    }
    return first.finding().level().isAtLeast(second.finding().level()) ? first : second;
  }

  /** The more severe of two findings at one place, with the related steps of both. */
  private static RawFinding combined(RawFinding first, RawFinding second) {
    RawFinding one = moreSevere(first, second);
    List<Step> related =
        Stream.of(first, second)
            .flatMap(each -> each.finding().related().stream())
            .distinct()
            .toList();
    return new RawFinding(
        one.rule(), one.finding().withRelated(related), one.history(), one.events());
  }
}
