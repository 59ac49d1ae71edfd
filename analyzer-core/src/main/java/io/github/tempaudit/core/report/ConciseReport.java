package io.github.tempaudit.core.report;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.support.Inert;
import java.util.List;

/** One line a finding, in the form that editors link to the source. */
final class ConciseReport {
  private ConciseReport() {}

  static String render(List<Finding> findings, Palette palette) {
    StringBuilder out = new StringBuilder();
    for (Finding finding : findings) {
      out.append(palette.bold(Inert.line(finding.primary().span() + ":")))
          .append(' ')
          .append(TextReport.heading(finding, palette))
          .append(": ")
          .append(Inert.text(finding.message()))
          .append('\n');
    }
    return out.toString();
  }
}
