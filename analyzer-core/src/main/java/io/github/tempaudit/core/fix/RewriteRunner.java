package io.github.tempaudit.core.fix;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.support.Notice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Asks the rewrites about the findings of one member at a time. Thread-safe. */
final class RewriteRunner {
  record Request(Member member, List<Finding> findings, Dialect dialect) {}

  /** A fix from the {@code rank}th rewrite. */
  record Offer(int rank, Finding finding, Fix fix) {}

  record Answer(List<Offer> offers, List<Notice> notices) {}

  private static final String LOW_CONFIDENCE = "the finding is of low confidence";

  private final MemberLocator members;
  private final List<Rewrite> rewrites;
  private final PathObservations observations;
  private final Models models;
  private final Map<SourceFile, List<Span>> suppressed;
  private final Map<SourceFile, Imports> imports = new ConcurrentHashMap<>();
  private final Map<Object, Object> answers = new ConcurrentHashMap<>();

  RewriteRunner(Survey survey, MemberLocator members, List<Rewrite> rewrites) {
    this.members = members;
    this.rewrites = rewrites;
    this.models = survey.models();
    this.observations = new PathObservations(survey.histories(), survey.usages());
    this.suppressed =
        survey.suppressed().stream()
            .map(finding -> finding.primary().span())
            .collect(Collectors.groupingBy(Span::file));
  }

  Answer answer(Request request) {
    Answer answer = new Answer(new ArrayList<>(), new ArrayList<>());
    Codebase codebase = new Codebase(members, models, observations, answers);
    for (Finding finding : request.findings) {
      for (int rank = 0; rank < rewrites.size(); rank++) {
        Rewrite rewrite = rewrites.get(rank);
        if (!rewrite.rules().contains(finding.rule())) {
          continue;
        }
        try {
          int order = rank;
          codebase
              .of(request.member)
              .flatMap(code -> ask(rewrite, finding, code, request.dialect))
              .filter(this::sparesSuppressedCode)
              .ifPresent(fix -> answer.offers.add(new Offer(order, finding, fix)));
        } catch (RuntimeException | StackOverflowError bug) {
          // A bug in a rewrite must not keep the finding from being reported.
          String where = rewrite.getClass().getSimpleName() + ": " + bug;
          answer.notices.add(
              new Notice(
                  finding.primary().span(),
                  "no fix, for an internal error (" + where + "); please report it"));
        }
      }
    }
    return answer;
  }

  private Optional<Fix> ask(Rewrite rewrite, Finding finding, Code code, Dialect dialect) {
    Imports header = imports.computeIfAbsent(finding.primary().span().file(), Imports::new);
    Draft draft = new Draft(code, dialect, header, observations);
    if (finding.pedantic()) {
      draft.risk(LOW_CONFIDENCE);
    }
    return rewrite.write(finding, draft).flatMap(draft::finish);
  }

  private boolean sparesSuppressedCode(Fix fix) {
    return suppressed.getOrDefault(fix.file(), List.of()).stream().noneMatch(fix::replaces);
  }
}
