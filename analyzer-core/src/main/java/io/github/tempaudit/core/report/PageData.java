package io.github.tempaudit.core.report;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Fix;
import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.history.Verdict;
import io.github.tempaudit.core.report.Listings.Listing;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.support.Digest;
import io.github.tempaudit.core.support.Notice;
import io.github.tempaudit.core.support.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What page.js shows. Unlike the JSON format, it may change with the script.
 *
 * @param findings null in an inventory
 * @param paths null in an audit of dependencies
 * @param warnings the gaps and notices
 */
record PageData(
    String version,
    List<String> summary,
    Scope scope,
    @Nullable List<FindingItem> findings,
    List<SuppressedItem> suppressed,
    @Nullable List<PathItem> paths,
    List<String> warnings) {

  /** What the scan covered; a list that is empty is not shown. */
  record Scope(
      String scanned,
      List<String> compared,
      List<String> hidden,
      List<String> leftOut,
      List<ScanAccount.Unread> unread) {}

  record SuppressedItem(FindingItem finding, String by, String reason) {}

  record FindingItem(
      String id,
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
      String id,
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
    ScanAccount account = report.account();
    Listings listings = new Listings();
    Map<Span, String> members = new HashMap<>();
    report.paths().forEach(path -> members.put(path.origin(), path.member()));
    // Suppressed findings are counted along, so that suppressing one of two copies renames neither.
    Map<Finding, String> ids =
        ids(
            Stream.concat(
                report.findings().stream(),
                account.suppressed().stream().map(ScanAccount.Suppressed::finding)),
            finding ->
                finding.rule()
                    + finding
                        .places()
                        .map(members::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(""),
            finding -> finding.primary().span());
    Function<Finding, FindingItem> item =
        finding ->
            item(
                Objects.requireNonNull(ids.get(finding)),
                finding,
                report.fixes().get(finding),
                listings);
    boolean ofSources = account.dependencies().isEmpty();
    return new PageData(
        report.version(),
        ofSources ? List.of(findingsLine(report), pathsLine(report)) : account.dependencies(),
        scope(account, compared(account), hidden(account.hidden())),
        (ofSources ? report.worstFirst() : report.findings()).stream().map(item).toList(),
        account.suppressed().stream()
            .map(
                one ->
                    new SuppressedItem(
                        item.apply(one.finding()), one.by().toString(), one.reason()))
            .toList(),
        ofSources ? items(report, report.paths(), listings) : null,
        warnings(report));
  }

  static PageData ofInventory(Report report, List<TempPath> listed) {
    List<String> summary = new ArrayList<>(List.of(pathsLine(report)));
    if (listed.size() < report.paths().size()) {
      summary.add("Only those with an undecided verdict are listed.");
    }
    return new PageData(
        report.version(),
        summary,
        scope(report.account(), List.of(), List.of()),
        null,
        List.of(),
        items(report, listed, new Listings()),
        warnings(report));
  }

  private static String findingsLine(Report report) {
    if (report.findings().isEmpty() && !compared(report.account()).isEmpty()) {
      return "No new findings.";
    }
    if (report.findings().isEmpty() && !hidden(report.account().hidden()).isEmpty()) {
      return "All findings are hidden.";
    }
    return Summary.findingsLine(report.findings(), Palette.PLAIN);
  }

  private static String pathsLine(Report report) {
    String counts = PathCounts.of(report.paths()).phrase();
    if (report.account().since() == null) {
      return counts + ".";
    }
    return report.paths().isEmpty() ? "No new temp paths." : counts + " (new or worse only).";
  }

  private static Scope scope(ScanAccount account, List<String> compared, List<String> hidden) {
    String scanned = Wording.count(account.seen(), "Java file");
    if (account.leftOutFiles() > 0) {
      scanned +=
          "; "
              + account.leftOutFiles()
              + " more left out (tests, benchmarks, examples, excluded or ignored by git)";
    }
    return new Scope(
        scanned,
        compared,
        hidden,
        account.leftOut().stream().map(ScanAccount.LeftOut::line).toList(),
        account.unread());
  }

  private static List<String> compared(ScanAccount account) {
    List<String> compared = new ArrayList<>();
    if (account.baseline() != null) {
      compared.add("the baseline " + account.baseline());
    }
    if (account.since() != null) {
      compared.add("the merge base with " + account.since());
    }
    return compared;
  }

  private static List<String> hidden(Summary.Hidden hidden) {
    return Stream.of(
            Map.entry(hidden.suppressed(), "suppressed"),
            Map.entry(hidden.baselined(), "in the baseline"),
            Map.entry(hidden.atMergeBase(), "already at the merge base"),
            Map.entry(hidden.pedantic(), "of low confidence (show with --pedantic)"))
        .filter(count -> count.getKey() > 0)
        .map(count -> Wording.count(count.getKey(), "finding") + " " + count.getValue())
        .toList();
  }

  /**
   * What names each item in the page's address. It leaves out line numbers, so that a link outlives
   * other changes; only copies of a line for one member's temp paths are told apart by their order.
   */
  private static <T> Map<T, String> ids(
      Stream<T> items, Function<T, String> kind, Function<T, Span> place) {

    Map<String, Integer> copies = new HashMap<>();
    Map<T, String> ids = new HashMap<>();
    for (T item : items.sorted(Comparator.comparing(place)).toList()) {
      Span span = place.apply(item);
      SourceFile file = span.file();

      String code = file.text().substring(file.lineStart(span.line()), span.end());
      String identity =
          String.join("\n", kind.apply(item), file.name(), code.replaceAll("\\s", ""));
      ids.put(item, Digest.of(identity + "\n" + copies.merge(identity, 1, Integer::sum), 12));
    }
    return ids;
  }

  private static FindingItem item(
      String id, Finding finding, @Nullable Fix fix, Listings listings) {
    Span primary = finding.primary().span();
    Predicate<Step> isPrimary = step -> step.span().equals(primary);
    return new FindingItem(
        id,
        finding.level().id(),
        finding.rule(),
        finding.pedantic(),
        finding.message(),
        primary.toString(),
        finding.advice(),
        fix == null ? null : TextReport.command(fix),
        listings.of(TextReport.steps(finding), isPrimary),
        listings.of(finding.related(), isPrimary));
  }

  private static List<PathItem> items(Report report, List<TempPath> paths, Listings listings) {
    Map<TempPath, String> ids =
        ids(report.paths().stream(), path -> "path" + path.member(), TempPath::origin);
    return paths.stream()
        .sorted(Comparator.comparing(TempPath::status).reversed())
        .map(path -> item(Objects.requireNonNull(ids.get(path)), path, listings))
        .toList();
  }

  private static PathItem item(String id, TempPath path, Listings listings) {
    List<Answer> answers = new ArrayList<>();
    List<Step> evidence = new ArrayList<>();
    List<Step> notSafe = new ArrayList<>();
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
        String label =
            Ids.of(question) + ": " + Ids.of(verdict.status()) + " (" + verdict.because() + ")";
        Step step = new Step(place, label);
        evidence.add(step);
        if (verdict.status() != Verdict.Status.SAFE) {
          notSafe.add(step);
        }
      }
    }
    evidence.sort(
        Comparator.comparing((Step step) -> !step.span().file().equals(path.origin().file()))
            .thenComparing(Step::span));
    return new PathItem(
        id,
        Ids.of(path.status()),
        Ids.of(path.kind()),
        path.member(),
        path.origin().toString(),
        answers,
        listings.of(evidence, notSafe::contains));
  }

  private static List<String> warnings(Report report) {
    return Stream.concat(
            report.gaps().stream().map(Summary::line),
            report.notices().stream().map(Notice::toString))
        .toList();
  }
}
