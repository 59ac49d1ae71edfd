package io.github.tempaudit.core.fix;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.names.Member;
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
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The fixes on offer for the findings that a scan shows. They come from the scan's histories and
 * the syntax of the members concerned, each of which is parsed once.
 *
 * @param choices for each finding that has any, the best first: safe ones before the others. The
 *     findings are in the order of the rewrites, which is the order to fix them in
 * @param notices the rewrites that failed
 */
public record Proposals(Map<Finding, List<Fix>> choices, List<Notice> notices) {

  /** On one thread. */
  public static Proposals of(
      Survey survey, Supplier<List<Rewrite>> rewrites, Function<Path, Dialect> dialects) {
    return of(survey, rewrites, dialects, 1);
  }

  /** The rewrites are not loaded unless there is a finding. */
  public static Proposals of(
      Survey survey,
      Supplier<List<Rewrite>> rewrites,
      Function<Path, Dialect> dialects,
      int threads) {
    Proposals proposals = new Proposals(new LinkedHashMap<>(), new ArrayList<>());
    if (survey.shown().isEmpty()) {
      return proposals;
    }
    MemberLocator members = new MemberLocator(survey.project());
    Map<Member, List<Finding>> byMember = new LinkedHashMap<>();
    for (Finding finding : survey.shown()) {
      members
          .at(finding.primary().span())
          .ifPresent(
              at -> byMember.computeIfAbsent(at.member(), key -> new ArrayList<>()).add(finding));
    }
    RewriteRunner runner = new RewriteRunner(survey, members, rewrites.get());
    List<RewriteRunner.Request> requests = new ArrayList<>();
    byMember.forEach(
        (member, findings) -> {
          Span place = findings.get(0).primary().span();
          Dialect dialect = dialects.apply(place.file().entry().path());
          if (dialect.release() >= Dialect.OLDEST_RELEASE) {
            requests.add(new RewriteRunner.Request(member, findings, dialect));
          }
        });
    List<RewriteRunner.Answer> answers = Workers.map(requests, threads, runner::answer);
    answers.forEach(answer -> proposals.notices.addAll(answer.notices()));
    answers.stream()
        .flatMap(answer -> answer.offers().stream())
        // A rewrite makes no edits if the code already is what it would write, which fixes nothing.
        .filter(offer -> !offer.fix().edits().isEmpty())
        .sorted(Comparator.comparingInt(RewriteRunner.Offer::rank))
        .forEach(
            offer ->
                proposals
                    .choices
                    .computeIfAbsent(offer.finding(), key -> new ArrayList<>())
                    .add(offer.fix()));
    proposals
        .choices
        .values()
        .forEach(fixes -> fixes.sort(Comparator.comparing(fix -> !fix.isSafe())));
    return proposals;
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
