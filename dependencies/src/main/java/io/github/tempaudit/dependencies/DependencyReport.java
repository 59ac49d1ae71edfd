package io.github.tempaudit.dependencies;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.report.Report;
import io.github.tempaudit.core.report.ScanAccount;
import io.github.tempaudit.core.report.Summary;
import io.github.tempaudit.core.scan.ScanSettings;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.support.Notice;
import io.github.tempaudit.core.support.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an audit of dependencies found. */
public final class DependencyReport {
  private static final int MAX_NAMED = 3;

  private final ScanSettings settings;
  private final List<Exposure> exposures;
  private final List<Gap> gaps;
  private final List<Gap> refused;
  private final List<Notice> notices;
  private final List<ScanAccount.Suppressed> suppressed;
  private final Counts counts;

  /**
   * How much was read, and how many flaws are not shown.
   *
   * @param pedantic the leaks, and the flaws of low confidence
   * @param accepted the flaws of the artifacts that the configuration accepts
   */
  record Counts(
      int archives,
      int classes,
      int decompiled,
      int sources,
      int sourcesLeftOut,
      int pedantic,
      int accepted) {}

  DependencyReport(
      ScanSettings settings,
      List<Exposure> exposures,
      List<Gap> gaps,
      List<Gap> refused,
      List<Notice> notices,
      List<ScanAccount.Suppressed> suppressed,
      Counts counts) {
    this.settings = settings;
    this.exposures = List.copyOf(exposures);
    this.gaps = gaps;
    this.refused = refused;
    this.notices = List.copyOf(notices);
    this.suppressed = List.copyOf(suppressed);
    this.counts = counts;
  }

  /** Those that are reached come first. */
  List<Exposure> exposures() {
    return exposures;
  }

  List<Gap> gaps() {
    return gaps;
  }

  List<Gap> refused() {
    return refused;
  }

  List<ScanAccount.Suppressed> suppressed() {
    return suppressed;
  }

  Counts counts() {
    return counts;
  }

  /** The flaws that are reached, each at a call in the sources, with or without decompiled code. */
  public List<Finding> reached(boolean withExcerpts) {
    return exposures.stream()
        .filter(Exposure::isReached)
        .map(one -> one.finding(withExcerpts))
        .toList();
  }

  /** Whether a finding that is reached fails the build. */
  public boolean fails(Finding finding) {
    return settings.failOn().isReachedBy(finding.level());
  }

  /** One line for each artifact with flaws that no call is seen to reach. */
  public List<String> unreachedLines() {
    Map<String, List<Flaw>> byArtifact =
        exposures.stream()
            .filter(one -> !one.isReached())
            .map(Exposure::flaw)
            .collect(
                Collectors.groupingBy(
                    flaw -> flaw.jar().artifact, TreeMap::new, Collectors.toList()));
    return byArtifact.entrySet().stream()
        .map(
            entry -> {
              List<String> named =
                  entry.getValue().stream()
                      .map(flaw -> flaw.finding().rule() + " in " + flaw.method().shortName())
                      .distinct()
                      .toList();
              return entry.getKey()
                  + ": "
                  + Wording.count(entry.getValue().size(), "flaw")
                  + " not reached: "
                  + String.join(", ", named.subList(0, Math.min(MAX_NAMED, named.size())))
                  + (named.size() > MAX_NAMED ? " and more" : "");
            })
        .toList();
  }

  /** What was skipped, and other things that the user should hear. */
  public List<String> warnings() {
    return Stream.concat(gaps.stream().map(Summary::line), notices.stream().map(Notice::toString))
        .toList();
  }

  /** Why the audit does not count as complete, whatever it found. */
  public List<String> errors() {
    List<String> errors = new ArrayList<>();
    refused.forEach(gap -> errors.add(gap.file() + ": refused: " + gap.reason()));
    if (settings.failOnSkipped() && !gaps.isEmpty()) {
      errors.add("some code was skipped (see above), and fail-on-skipped is set");
    }
    return errors;
  }

  /** The lines that close the audit. */
  public List<String> summary() {
    long skipped = gaps.stream().map(Gap::file).distinct().count();
    List<String> lines = new ArrayList<>();
    lines.add(
        Wording.count(counts.archives(), "archive")
            + " with "
            + counts.classes()
            + (counts.classes() == 1 ? " class" : " classes")
            + " read: "
            + counts.decompiled()
            + " decompiled, "
            + skipped
            + " skipped, whole or in part"
            + (refused.isEmpty()
                ? "."
                : "; " + Wording.count(refused.size(), "archive") + " refused."));
    long reached = exposures.stream().filter(Exposure::isReached).count();
    lines.add(
        exposures.isEmpty()
            ? "No findings."
            : Wording.count(exposures.size(), "flaw")
                + ": "
                + reached
                + " reached from "
                + Wording.count(counts.sources(), "Java file")
                + ", "
                + (exposures.size() - reached)
                + " not reached.");
    List<String> hidden =
        Stream.of(
                Map.entry(suppressed.size(), "suppressed at a call"),
                Map.entry(counts.accepted(), "in accepted artifacts"),
                Map.entry(
                    counts.pedantic(), "about cleanup or of low confidence (show with --pedantic)"))
            .filter(count -> count.getKey() > 0)
            .map(count -> count.getKey() + " " + count.getValue())
            .toList();
    if (!hidden.isEmpty()) {
      lines.add("Hidden: " + String.join(", ", hidden) + ".");
    }
    return lines;
  }

  /**
   * For the formats that check has. A gap in a jar is no file of the repository, so is a notice.
   */
  Report asReport(List<Finding> findings, List<String> remarks) {
    return settings.report(
        findings,
        List.of(),
        Stream.of(errors(), warnings(), remarks)
            .flatMap(List::stream)
            .map(line -> new Notice(null, line))
            .toList(),
        new ScanAccount(
            settings.projectName(),
            counts.sources(),
            counts.sourcesLeftOut(),
            null,
            null,
            new Summary.Hidden(0, 0, 0),
            suppressed,
            List.of(),
            List.of(),
            summary()));
  }
}
