package io.github.tempaudit.core.report;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.fix.Fix;
import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.support.Wording;
import java.util.ArrayList;
import java.util.List;

/**
 * The counts that close a scan.
 *
 * @param seen the Java files that were covered
 * @param analysed those that use temp paths, and were analysed
 * @param leftOut the Java files left out as not shipped, by a glob or as ignored by git
 * @param fixed the baseline's entries that no longer occur
 * @param fixes those on offer, one for each finding that has any
 * @param paths every temp path with its verdicts
 */
public record Summary(
    int seen,
    int analysed,
    int leftOut,
    List<Gap> gaps,
    List<Finding> findings,
    Hidden hidden,
    int fixed,
    List<Fix> fixes,
    List<TempPath> paths) {

  /** A summary with no inventory. */
  public Summary(
      int seen,
      int analysed,
      int leftOut,
      List<Gap> gaps,
      List<Finding> findings,
      Hidden hidden,
      int fixed,
      List<Fix> fixes) {
    this(seen, analysed, leftOut, gaps, findings, hidden, fixed, fixes, List.of());
  }

  /**
   * The findings that are not shown, by reason.
   *
   * @param atMergeBase those that are no worse than at the commit that the scan compared with
   */
  public record Hidden(int suppressed, int baselined, int pedantic, int atMergeBase) {
    /** The counts of a scan that compared with no commit. */
    public Hidden(int suppressed, int baselined, int pedantic) {
      this(suppressed, baselined, pedantic, 0);
    }
  }

  /** What happened at a gap, without its place. */
  static String describe(Gap gap) {
    return (gap.isWholeFile() ? "skipped: " : "skipped in part: ") + gap.reason();
  }

  /** A gap with its place, as one line. */
  public static String line(Gap gap) {
    return gap.file() + (gap.isWholeFile() ? "" : ":" + gap.line()) + ": " + describe(gap);
  }

  /** The lines that close an inventory. */
  public List<String> inventoryLines() {
    return List.of(files(), PathCounts.of(paths).phrase() + ".");
  }

  /** The lines that close a check. */
  public List<String> lines(Palette palette) {
    List<String> lines = new ArrayList<>(List.of(files()));
    if (!paths.isEmpty()) {
      PathCounts counts = PathCounts.of(paths);
      lines.add(
          counts.phrase() + (counts.hasUndecided() ? " (tempaudit inventory --undecided)." : "."));
    }
    lines.add(
        findings.isEmpty() && hidden.baselined() + hidden.atMergeBase() > 0
            ? palette.bold("No new findings.")
            : findingsLine(findings, palette));
    long safe = fixes.stream().filter(Fix::isSafe).count();
    List<String> ways = new ArrayList<>();
    addCount(ways, safe, "with 'tempaudit fix'");
    addCount(ways, fixes.size() - safe, "with 'tempaudit fix --unsafe'");
    if (!ways.isEmpty()) {
      lines.add("Fixable: " + String.join(", ", ways) + ".");
    }
    List<String> reasons = new ArrayList<>();
    addCount(reasons, hidden.suppressed(), "suppressed");
    addCount(reasons, hidden.baselined(), "in the baseline");
    addCount(reasons, hidden.atMergeBase(), "already at the merge base");
    addCount(reasons, hidden.pedantic(), "of low confidence (show with --pedantic)");
    if (!reasons.isEmpty()) {
      lines.add("Hidden: " + String.join(", ", reasons) + ".");
    }
    if (fixed > 0) {
      lines.add(
          "Fixed: "
              + Wording.count(fixed, "finding")
              + " of the baseline; run 'tempaudit baseline' to update it.");
    }
    return lines;
  }

  private String files() {
    long whole = gaps.stream().filter(Gap::isWholeFile).map(Gap::file).distinct().count();
    long partly = gaps.stream().map(Gap::file).distinct().count() - whole;
    List<String> parts = new ArrayList<>(List.of(analysed + " analysed", whole + " skipped"));
    addCount(parts, partly, "skipped in part");
    return Wording.count(seen, "Java file")
        + " seen: "
        + String.join(", ", parts)
        + (leftOut > 0
            ? ". Left out: "
                + leftOut
                + " (tests, benchmarks, examples, excluded or ignored by git)."
            : ".");
  }

  static String findingsLine(List<Finding> findings, Palette palette) {
    if (findings.isEmpty()) {
      return palette.bold("No findings.");
    }
    List<String> parts = new ArrayList<>();
    for (Level level : List.of(Level.ERROR, Level.WARNING, Level.NOTE)) {
      long count = findings.stream().filter(finding -> finding.level() == level).count();
      if (count > 0) {
        parts.add(palette.level(level, Wording.count(count, level.id())));
      }
    }
    return palette.bold(Wording.count(findings.size(), "finding") + ":")
        + " "
        + String.join(", ", parts)
        + ".";
  }

  private static void addCount(List<String> parts, long count, String what) {
    if (count > 0) {
      parts.add(count + " " + what);
    }
  }
}
