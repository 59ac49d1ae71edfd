package io.github.tempaudit.core.report;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.support.Inert;

/** Workflow commands that annotate a pull request. GitHub shows only the first ten a level. */
final class GithubReport {
  private GithubReport() {}

  static String render(Report report) {
    StringBuilder out = new StringBuilder();
    for (Finding finding : report.worstFirst()) {
      Span span = finding.primary().span();
      out.append("::").append(finding.level() == Level.NOTE ? "notice" : finding.level().id());
      out.append(" file=").append(property(report.pathFromRoot(span.file())));
      out.append(",line=").append(span.line()).append(",endLine=").append(span.endLine());
      // An annotation that spans lines may not have columns.
      if (span.line() == span.endLine()) {
        out.append(",col=").append(span.column()).append(",endColumn=").append(span.endColumn());
      }
      out.append(",title=").append(property("tempaudit (" + finding.rule() + ")"));
      String advice = finding.advice().isEmpty() ? "" : "\nFix: " + Inert.text(finding.advice());
      out.append("::").append(data(Inert.text(finding.message()) + advice)).append('\n');
    }
    return out.toString();
  }

  private static String data(String text) {
    return Inert.text(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
