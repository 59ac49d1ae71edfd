package io.github.tempaudit.tasks;

import io.github.tempaudit.core.ScanResult;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.report.Palette;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.support.Inert;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** Writes a scan to a build's log. */
record ScanLog(BuildTool tool) {
  void info(String line) {
    tool.log(BuildTool.Severity.INFO, line);
  }

  void warn(String line) {
    tool.log(BuildTool.Severity.WARN, line);
  }

  void error(String line) {
    tool.log(BuildTool.Severity.ERROR, line);
  }

  void findings(ScanResult result, boolean failing) {
    List<Finding> notesLast = new ArrayList<>(result.report().findings());
    notesLast.sort(Comparator.comparing(finding -> finding.level() == Level.NOTE));
    for (Finding finding : notesLast) {
      finding(finding, failing && result.failOn().isReachedBy(finding.level()));
    }
  }

  void warnings(ScanResult result, boolean failing) {
    result.warnings().forEach(failing ? this::error : this::warn);
    if (result.summary().seen() == 0) {
      warn("No Java source was scanned: the modules have none, or it was all left out.");
    }
  }

  void summary(ScanResult result) {
    result
        .stats()
        .stages()
        .forEach(
            (stage, time) ->
                tool.log(BuildTool.Severity.DEBUG, stage + ": " + time.toMillis() + " ms"));
    result.closingLines(Palette.PLAIN).stream().map(tool::translate).forEach(this::info);
  }

  /** Points to the page of the gravest finding's rule. */
  void explanation(ScanResult result, boolean failing) {
    result.report().findings().stream()
        .reduce((worst, next) -> worst.level().isAtLeast(next.level()) ? worst : next)
        .flatMap(found -> tool.explainCommand(found.rule()))
        .map(command -> "For a rule's danger and remedy: " + command)
        .ifPresent(failing ? this::error : this::info);
  }

  /** What fails the build is an error whatever its level, so that a quiet build shows it. */
  void finding(Finding finding, boolean failing) {
    Consumer<String> out =
        failing ? this::error : finding.level() == Level.NOTE ? this::info : this::warn;
    String heading = finding.level().id() + "[" + finding.rule() + "]: ";
    out.accept(Inert.text(tool.place(finding.primary().span()) + heading + finding.message()));
    if (finding.level() == Level.NOTE) {
      return;
    }
    for (Step step : finding.trace()) {
      if (!step.equals(finding.primary())) {
        out.accept(Inert.text("    " + tool.place(step.span()) + step.label()));
      }
    }
    for (Step step : finding.related()) {
      out.accept(Inert.text("    " + tool.place(step.span()) + "also: " + step.label()));
    }
    out.accept(Inert.text("    fix: " + finding.advice()));
  }
}
