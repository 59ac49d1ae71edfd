package io.github.tempaudit.core.fix;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Workers;
import io.github.tempaudit.core.support.Notice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The fixes on offer for a scan's findings. They come from the syntax of the members concerned,
 * with no second analysis.
 *
 * @param choices for each finding that has any, the best first: safe ones before the others. The
 *     findings are in the order of the rewrites, which is the order to mend them in
 * @param notices the rewrites that failed
 */
public record Proposals(Map<Finding, List<Fix>> choices, List<Notice> notices) {
  private static final String LOW_CONFIDENCE = "the finding is of low confidence";

  /** The rewrites are not loaded unless there is a finding. */
  public static Proposals of(
      Survey survey, Supplier<List<Rewrite>> rewrites, Function<Path, Dialect> dialects) {
    Proposals proposals = new Proposals(new LinkedHashMap<>(), new ArrayList<>());
    if (survey.shown().isEmpty()) {
      return proposals;
    }
    Codebase codebase = new Codebase(survey.project());
    // One worker, for the depth of its stack.
    Workers.map(
        List.of(rewrites.get()),
        1,
        all -> {
          all.forEach(rewrite -> proposals.collect(rewrite, survey, codebase, dialects));
          return all;
        });
    proposals
        .choices
        .values()
        .forEach(fixes -> fixes.sort(Comparator.comparing(fix -> !fix.isSafe())));
    return proposals;
  }

  private void collect(
      Rewrite rewrite, Survey survey, Codebase codebase, Function<Path, Dialect> dialects) {
    for (Finding finding : survey.shown()) {
      Dialect dialect = dialects.apply(finding.primary().span().file().entry().path());
      if (rewrite.rules().contains(finding.rule()) && dialect.release() >= Dialect.OLDEST_RELEASE) {
        ask(rewrite, finding, codebase, dialect)
            .filter(
                fix ->
                    survey.suppressed().stream()
                        .noneMatch(kept -> fix.replaces(kept.primary().span())))
            .ifPresent(fix -> choices.computeIfAbsent(finding, key -> new ArrayList<>()).add(fix));
      }
    }
  }

  private Optional<Fix> ask(Rewrite rewrite, Finding finding, Codebase codebase, Dialect dialect) {
    Span place = finding.primary().span();
    try {
      return codebase
          .at(place)
          .map(code -> new Draft(code, dialect))
          .flatMap(
              draft -> {
                if (finding.pedantic()) {
                  draft.risk(LOW_CONFIDENCE);
                }
                return rewrite.write(finding, draft).flatMap(draft::finish);
              });
    } catch (RuntimeException | StackOverflowError bug) {
      // The finding matters more than its fix.
      String where = rewrite.getClass().getSimpleName() + ": " + bug;
      notices.add(
          new Notice(place, "no fix, for an internal error (" + where + "); please report it"));
      return Optional.empty();
    }
  }

  /** The fix that would be tried first, for each finding that has one. */
  public Map<Finding, Fix> best() {
    Map<Finding, Fix> best = new LinkedHashMap<>();
    choices.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getKey().primary().span()))
        .forEach(entry -> best.put(entry.getKey(), entry.getValue().get(0)));
    return Collections.unmodifiableMap(best);
  }
}
