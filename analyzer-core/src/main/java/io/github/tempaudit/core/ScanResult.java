package io.github.tempaudit.core;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.config.FailOn;
import io.github.tempaudit.core.report.Report;
import io.github.tempaudit.core.report.Summary;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.core.support.Notice;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a scan gave.
 *
 * @param report the findings to show, for any format
 * @param failOn the threshold in force
 * @param failOnSkipped whether a gap fails the scan
 */
public record ScanResult(
    Report report, Summary summary, Stats stats, FailOn failOn, boolean failOnSkipped) {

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

  /** The gaps and notices, one harmless line each. A front end shows them even when quiet. */
  public List<String> warnings() {
    return Stream.concat(
            report.gaps().stream().map(Summary::line),
            report.notices().stream().map(Notice::toString))
        .map(Inert::text)
        .toList();
  }
}
