package io.github.tempaudit.core.scan;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.config.FailOn;
import io.github.tempaudit.core.fix.Fix;
import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.report.Report;
import io.github.tempaudit.core.report.ScanAccount;
import io.github.tempaudit.core.report.Summary;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceWalker;
import io.github.tempaudit.core.support.Wording;
import io.github.tempaudit.core.suppress.Suppressions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Puts together what a front end shows of a scan. */
public final class ScanReport {
  private final Scan scan;
  private final Analysis analysis;
  private final ScanPlan plan;
  private final Map<Finding, Fix> fixes;
  private final ListedPaths inventory;
  private final ScanAccount account;

  public ScanReport(Scan scan) {
    this.scan = scan;
    analysis = scan.analysis;
    plan = analysis.plan;
    fixes = scan.proposals().best();
    inventory = ListedPaths.of(analysis, scan.earlier);
    account = account();
  }

  public Report report() {
    return new Report(
        ToolVersion.get(),
        plan.ruleInfos(),
        scan.shown(),
        scan.gaps(),
        Stream.concat(scan.noticesOfAnalysis().stream(), scan.proposals().notices().stream())
            .toList(),
        plan.request.base(),
        plan.project.root(),
        fixes,
        inventory.paths(),
        account);
  }

  public Summary summary() {
    ScanFiles files = analysis.files;
    long analysed =
        analysis.checked.analysed().stream().filter(file -> files.isAskedFor(file.name())).count();
    return new Summary(
        account.seen(),
        (int) analysed,
        files.walk().leftOut(),
        scan.gaps(),
        scan.shown(),
        account.hidden(),
        scan.fixed(),
        List.copyOf(fixes.values()),
        inventory.paths());
  }

  public int filesParsed() {
    return analysis.checked.analysed().size();
  }

  public int membersParsed() {
    return analysis.checked.membersParsed();
  }

  public FailOn failOn() {
    return plan.failOn();
  }

  public boolean failOnSkipped() {
    return plan.failOnSkipped();
  }

  /** The temp paths whose undecided verdicts fail the scan. */
  public List<TempPath> failingUndecided() {
    return plan.failOnUndecided() ? inventory.undecided() : List.of();
  }

  /** The lines that follow the summary. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>(account.unreadLines());
    ScanFiles files = analysis.files;
    long context =
        files.walk().files().stream().filter(one -> !files.isAskedFor(one.name())).count();
    long incomplete =
        analysis.gaps.stream()
            .map(Gap::file)
            .filter(name -> !files.isAskedFor(name))
            .distinct()
            .count();
    if (context + incomplete > 0) {
      remarks.add(
          "Context: "
              + Wording.count(context, "other file")
              + (incomplete == 0
                  ? "."
                  : "; "
                      + incomplete
                      + " skipped, whole or in part, which a scan of the directory names."));
    }
    remarks.addAll(scan.comparisonRemarks());
    return List.copyOf(remarks);
  }

  private int filesSeen() {
    SourceWalker.Walk walk = analysis.files.walk();
    return (int)
        Stream.concat(
                walk.files().stream().map(SourceEntry::name), walk.gaps().stream().map(Gap::file))
            .filter(analysis.files::isAskedFor)
            .count();
  }

  private ScanAccount account() {
    List<ScanAccount.Suppressed> suppressed = new ArrayList<>();
    for (Finding finding : analysis.suppressions.suppressed()) {
      Suppressions.Cause cause =
          Objects.requireNonNull(analysis.suppressions.causes().get(finding));
      if (analysis.isAskedFor(finding)) {
        suppressed.add(
            new ScanAccount.Suppressed(
                plan.ruleSettings.atConfiguredLevel(finding), cause.at(), cause.reason()));
      }
    }
    return new ScanAccount(
        plan.project.name(),
        filesSeen(),
        analysis.files.walk().leftOut(),
        scan.baseline == null ? null : plan.name(scan.baseline.file()),
        plan.request.since(),
        scan.hidden(),
        List.copyOf(suppressed),
        NotScanned.leftOut(analysis.files.walk()),
        NotScanned.unread(analysis),
        List.of());
  }
}
