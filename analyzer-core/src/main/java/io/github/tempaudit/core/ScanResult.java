package io.github.tempaudit.core;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.config.FailOn;
import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.history.Verdict;
import io.github.tempaudit.core.report.Palette;
import io.github.tempaudit.core.report.Report;
import io.github.tempaudit.core.report.Summary;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.core.support.Notice;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a scan gave.
 *
 * @param report the findings to show, for any format
 * @param failOn the threshold in force
 * @param failOnSkipped whether a gap fails the scan
 * @param undecidedViolations the temp paths whose undecided verdicts fail the scan, if those do
 * @param remarks lines to follow the summary
 */
public record ScanResult(
    Report report,
    Summary summary,
    Stats stats,
    FailOn failOn,
    boolean failOnSkipped,
    List<TempPath> undecidedViolations,
    List<String> remarks) {

  /** A result with no remarks, which no verdict fails. */
  public ScanResult(
      Report report, Summary summary, Stats stats, FailOn failOn, boolean failOnSkipped) {
    this(report, summary, stats, failOn, failOnSkipped, List.of(), List.of());
  }

  /**
   * Where the time went.
   *
   * @param stages in the order they ran
   */
  public record Stats(Map<String, Duration> stages, int filesParsed, int membersParsed) {}

  /** The findings at or above the threshold. */
  public List<Finding> violations() {
    return report.findings().stream().filter(found -> failOn.isReachedBy(found.level())).toList();
  }

  /** Whether code was skipped and that counts as a failure. */
  public boolean failsOnGaps() {
    return failOnSkipped && !report.gaps().isEmpty();
  }

  /** One harmless line for each verdict that fails the scan by being undecided. */
  public List<String> undecidedLines() {
    List<String> lines = new ArrayList<>();
    for (TempPath path : undecidedViolations) {
      Stream.of(path.exposure(), path.cleanup(), path.containment())
          .filter(verdict -> verdict.status() == Verdict.Status.UNDECIDED)
          .map(verdict -> path.origin() + ": undecided: " + verdict.message())
          .distinct()
          .forEach(line -> lines.add(Inert.text(line)));
    }
    return lines;
  }

  /** The summary and the remarks. */
  public List<String> closingLines(Palette palette) {
    return Stream.concat(summary.lines(palette).stream(), remarks.stream()).toList();
  }

  /** How many of the shown findings each rule has, the most frequent first. */
  public Map<String, Long> countsByRule() {
    Map<String, Long> counts = new LinkedHashMap<>();
    report.findings().stream()
        .collect(Collectors.groupingBy(Finding::rule, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .forEach(count -> counts.put(count.getKey(), count.getValue()));
    return counts;
  }

  /** The gaps and notices, one harmless line each. A front end shows them even when quiet. */
  public List<String> warnings() {
    return Stream.concat(
            report.gaps().stream().map(Summary::line),
            report.notices().stream().map(Notice::toString))
        .map(Inert::text)
        .toList();
  }
}
