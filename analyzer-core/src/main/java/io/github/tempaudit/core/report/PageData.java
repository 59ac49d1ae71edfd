package io.github.tempaudit.core.report;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Fix;
import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.history.Verdict;
import io.github.tempaudit.core.report.Listings.Listing;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.support.Notice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What page.js shows. Unlike the JSON format, it may change with the script.
 *
 * @param findings null in an inventory
 * @param warnings the gaps and notices
 */
record PageData(
    String version,
    List<String> summary,
    @Nullable List<FindingItem> findings,
    List<PathItem> paths,
    List<String> warnings) {

  record FindingItem(
      String level,
      String rule,
      boolean pedantic,
      String message,
      String place,
      String advice,
      @Nullable String fixable,
      List<Listing> trace,
      List<Listing> related) {}

  record PathItem(
      String verdict,
      String kind,
      String member,
      String place,
      List<Answer> answers,
      List<Listing> evidence) {}

  record Answer(
      String question,
      String verdict,
      String because,
      String message,
      @Nullable String place,
      @Nullable String remedy) {}

  static PageData ofCheck(Report report) {
    Listings listings = new Listings();
    return new PageData(
        report.version(),
        List.of(
            Summary.findingsLine(report.findings(), Palette.PLAIN),
            PathCounts.of(report.paths()).phrase() + "."),
        report.worstFirst().stream()
            .map(finding -> item(finding, report.fixes().get(finding), listings))
            .toList(),
        items(report.paths(), listings),
        warnings(report));
  }

  static PageData ofInventory(Report report, List<TempPath> listed) {
    List<String> summary = new ArrayList<>(List.of(PathCounts.of(report.paths()).phrase() + "."));
    if (listed.size() < report.paths().size()) {
      summary.add("Only those with an undecided verdict are listed.");
    }
    return new PageData(
        report.version(), summary, null, items(listed, new Listings()), warnings(report));
  }

  private static FindingItem item(Finding finding, @Nullable Fix fix, Listings listings) {
    Span primary = finding.primary().span();
    return new FindingItem(
        finding.level().id(),
        finding.rule(),
        finding.pedantic(),
        finding.message(),
        primary.toString(),
        finding.advice(),
        fix == null ? null : TextReport.command(fix),
        listings.of(TextReport.steps(finding), primary),
        listings.of(finding.related(), primary));
  }

  private static List<PathItem> items(List<TempPath> paths, Listings listings) {
    return paths.stream()
        .sorted(Comparator.comparing(TempPath::status).reversed())
        .map(path -> item(path, listings))
        .toList();
  }

  private static PathItem item(TempPath path, Listings listings) {
    List<Answer> answers = new ArrayList<>();
    List<Step> evidence = new ArrayList<>();
    evidence.add(new Step(path.origin(), "the " + Ids.of(path.kind())));
    for (Question question : Question.values()) {
      Verdict verdict = question.answer(path);
      Span place = verdict.place();
      answers.add(
          new Answer(
              Ids.of(question),
              Ids.of(verdict.status()),
              verdict.because(),
              verdict.message(),
              Objects.toString(place, null),
              verdict.remedy()));
      if (place != null) {
        evidence.add(new Step(place, Ids.of(question) + ": " + verdict.because()));
      }
    }
    evidence.sort(
        Comparator.comparing((Step step) -> !step.span().file().equals(path.origin().file()))
            .thenComparing(Step::span));
    return new PathItem(
        Ids.of(path.status()),
        Ids.of(path.kind()),
        path.member(),
        path.origin().toString(),
        answers,
        listings.of(evidence, path.origin()));
  }

  private static List<String> warnings(Report report) {
    return Stream.concat(
            report.gaps().stream().map(Summary::line),
            report.notices().stream().map(Notice::toString))
        .toList();
  }
}
