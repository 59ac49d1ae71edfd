package io.github.tempaudit.core.scan;

import io.github.tempaudit.core.check.Checker;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.core.config.FailOn;
import io.github.tempaudit.core.report.Report;
import io.github.tempaudit.core.report.ScanAccount;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Progress;
import io.github.tempaudit.core.source.SourceWalker;
import io.github.tempaudit.core.support.Notice;
import io.github.tempaudit.core.suppress.Suppressions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A request laid over its configuration, for an audit that brings the code to analyse itself. */
public final class ScanSettings {
  private final ScanPlan plan;

  public ScanSettings(Request request) {
    plan = new ScanPlan(request);
  }

  public Rulebook rulebook() {
    return plan.rulebook();
  }

  public Checker.Options checkerOptions() {
    return plan.checkerOptions();
  }

  public Progress progress() {
    return plan.request.progress();
  }

  public SourceWalker.Walk sources() {
    return plan.walk();
  }

  /** The configuration files and the baseline that a scan reads. */
  public List<Path> files() {
    return plan.settingsFiles();
  }

  public List<String> acceptedArtifacts() {
    return plan.acceptedArtifacts();
  }

  public FailOn failOn() {
    return plan.failOn();
  }

  public boolean failOnSkipped() {
    return plan.failOnSkipped();
  }

  /** A file's name as reports show it. */
  public String name(Path file) {
    return plan.name(file);
  }

  public String projectName() {
    return plan.project.name();
  }

  /** The finding at the level that is set for its place, unless its rule is off there. */
  public Optional<Finding> configured(Finding finding) {
    return Optional.of(finding)
        .filter(plan.ruleSettings::isWanted)
        .map(plan.ruleSettings::atConfiguredLevel);
  }

  public Suppressions suppressions(List<Finding> findings) {
    return Suppressions.apply(
        findings, List.of(), plan.knownRules, (file, rule) -> false, plan.suppressions());
  }

  public Report report(
      List<Finding> findings, List<Gap> gaps, List<Notice> notices, ScanAccount account) {
    return new Report(
        ToolVersion.get(),
        plan.ruleInfos(),
        findings,
        gaps,
        notices,
        plan.request.base(),
        plan.project.root(),
        Map.of(),
        List.of(),
        account);
  }
}
