package io.github.tempaudit.maven;

import io.github.tempaudit.core.ScanResult;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.report.Palette;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.support.Inert;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.maven.plugin.logging.Log;

/** Writes a scan to Maven's log, with places in the compiler's form, which IDEs link. */
record ScanLog(Log log, Invocation invocation) {
  /** What fails the build is an error whatever its level, so that {@code mvn -q} shows it. */
  void findings(ScanResult result, boolean failing) {
    List<Finding> notesLast = new ArrayList<>(result.report().findings());
    notesLast.sort(Comparator.comparing(finding -> finding.level() == Level.NOTE));
    for (Finding finding : notesLast) {
      if (failing && result.failOn().isReachedBy(finding.level())) {
        finding(finding, log::error);
      } else {
        finding(finding, finding.level() == Level.NOTE ? log::info : log::warn);
      }
    }
  }

  void warnings(ScanResult result, boolean failing) {
    result.warnings().forEach(failing ? log::error : log::warn);
    if (result.summary().seen() == 0) {
      log.warn("No Java source was scanned: the modules have none, or it was all left out.");
    }
  }

  void summary(ScanResult result) {
    result
        .stats()
        .stages()
        .forEach((stage, time) -> log.debug(stage + ": " + time.toMillis() + " ms"));
    result.closingLines(Palette.PLAIN).stream().map(invocation::translate).forEach(log::info);
  }

  /** Points to the page of the gravest finding's rule. */
  void explanation(ScanResult result, boolean failing) {
    result.report().findings().stream()
        .reduce((worst, next) -> worst.level().isAtLeast(next.level()) ? worst : next)
        .map(found -> invocation.command("explain -Dtempaudit.rule=" + found.rule()))
        .map(command -> "For a rule's danger and remedy: " + command)
        .ifPresent(failing ? log::error : log::info);
  }

  /** A flaw in a library, at the call that reaches it. */
  void reached(Finding finding, boolean failing) {
    finding(finding, failing ? log::error : finding.level() == Level.NOTE ? log::info : log::warn);
  }

  private static void finding(Finding finding, Consumer<String> out) {
    String heading = finding.level().id() + "[" + finding.rule() + "]: ";
    out.accept(Inert.text(place(finding.primary().span()) + heading + finding.message()));
    if (finding.level() == Level.NOTE) {
      return;
    }
    for (Step step : finding.trace()) {
      if (!step.equals(finding.primary())) {
        out.accept(Inert.text("    " + place(step.span()) + step.label()));
      }
    }
    for (Step step : finding.related()) {
      out.accept(Inert.text("    " + place(step.span()) + "also: " + step.label()));
    }
    out.accept(Inert.text("    fix: " + finding.advice()));
  }

  private static String place(Span span) {
    return span.file().entry().path() + ":[" + span.line() + "," + span.column() + "] ";
  }
}
