package io.github.tempaudit.core.report;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.fix.Fix;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.core.support.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each finding with its source lines and a label under every step; then the notes, a line each. */
final class TextReport {
  /** A longer span shows its first lines and its last. */
  private static final int MAX_SPAN_LINES = 4;

  private static final int MAX_RELATED = 10;

  private final Finding finding;
  private final Palette palette;
  private final StringBuilder out;
  private final List<Step> trace;
  private final int gutter;

  /** One underlined stretch of one line. */
  private record Mark(int line, Excerpt excerpt, String label, boolean primary) {}

  private TextReport(Finding finding, Palette palette, StringBuilder out) {
    this.finding = finding;
    this.palette = palette;
    this.out = out;
    this.trace = Digest.of(steps(finding), finding.primary());
    int lastLine = trace.stream().mapToInt(step -> lastLine(step.span())).max().orElse(1);
    this.gutter = Integer.toString(lastLine).length();
  }

  static String render(Report report, Palette palette) {
    StringBuilder out = new StringBuilder();
    List<Finding> notes = new ArrayList<>();
    for (Finding finding : report.findings()) {
      if (finding.level() == Level.NOTE) {
        notes.add(finding);
      } else {
        out.append(out.isEmpty() ? "" : "\n");
        new TextReport(finding, palette, out).write(report.fixes().get(finding));
      }
    }
    out.append(out.isEmpty() || notes.isEmpty() ? "" : "\n");
    return out.append(ConciseReport.render(notes, palette)).toString();
  }

  /** The trace, with the primary step even if a rule left it out. */
  static List<Step> steps(Finding finding) {
    return Stream.concat(finding.trace().stream(), Stream.of(finding.primary()))
        .distinct()
        .toList();
  }

  /** The command that applies a fix, with its risk. */
  static String command(Fix fix) {
    return fix.isSafe() ? "tempaudit fix" : "tempaudit fix --unsafe (" + fix.risk() + ")";
  }

  static String heading(Finding finding, Palette palette) {
    return palette.level(finding.level(), finding.level().id() + "[" + finding.rule() + "]");
  }

  private void write(@Nullable Fix fix) {
    line(heading(finding, palette) + palette.bold(": " + Inert.text(finding.message())));
    Span primary = finding.primary().span();
    place(primary);
    SourceFile file = primary.file();
    for (List<Step> run : runs()) {
      Span start = run.get(0).span();
      if (!start.file().equals(file)) {
        margin(" |", "");
        place(start);
        file = start.file();
      }
      margin(" |", "");
      excerpts(run);
    }
    int folded = steps(finding).size() - trace.size();
    if (folded > 0) {
      margin(
          " = ",
          palette.bold("trace")
              + ": "
              + Wording.count(folded, "more step")
              + "; --format html, json or sarif shows all");
    }
    related();
    if (!finding.advice().isEmpty()) {
      margin(" = ", palette.bold("fix") + ": " + Inert.text(finding.advice()));
    }
    if (fix != null) {
      margin(" = ", palette.bold("fixable") + ": " + Inert.text(command(fix)));
    }
    if (finding.pedantic()) {
      margin(" = ", palette.bold("note") + ": low confidence; shown because of --pedantic");
    }
    margin(" = ", palette.bold("more") + ": tempaudit explain " + finding.rule());
  }

  private void related() {
    List<Step> related = finding.related();
    String lead = palette.bold("also") + ": ";
    for (Step step : related.subList(0, Math.min(MAX_RELATED, related.size()))) {
      margin(" = ", lead + Inert.text(step.span() + ": " + step.label()));
    }
    if (related.size() > MAX_RELATED) {
      margin(" = ", lead + (related.size() - MAX_RELATED) + " more; the JSON report lists all");
    }
  }

  /** The steps in their order, split wherever that goes up or to another file. */
  private List<List<Step>> runs() {
    List<List<Step>> runs = new ArrayList<>();
    Span last = null;
    for (Step step : trace) {
      Span span = step.span();
      if (last == null || !span.file().equals(last.file()) || lastLine(span) < last.line()) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(step);
      last = span;
    }
    return runs;
  }

  private void excerpts(List<Step> steps) {
    List<Mark> marks = new ArrayList<>();
    for (Step step : steps) {
      addMarks(step, Inert.text(step.label()), marks);
    }
    marks.sort(Comparator.comparingInt(Mark::line));
    Mark previous = null;
    for (Mark mark : marks) {
      if (previous != null && mark.line() > previous.line() + 1) {
        line(palette.frame("..."));
      }
      if (previous == null
          || mark.line() != previous.line()
          || !mark.excerpt().text().equals(previous.excerpt().text())) {
        String number = Integer.toString(mark.line());
        String numberColumn = " ".repeat(gutter - number.length()) + number;
        line(palette.frame(numberColumn + " |") + " " + mark.excerpt().text());
      }
      underline(mark);
      previous = mark;
    }
  }

  private void addMarks(Step step, String label, List<Mark> marks) {
    Span span = step.span();
    int first = span.line();
    int last = lastLine(span);
    for (int line = first; line <= last; line++) {
      if (last - first >= MAX_SPAN_LINES && line >= first + 2 && line < last) {
        continue;
      }
      String text = span.file().lineText(line).stripTrailing();
      int offset = span.file().lineStart(line);
      int from = line == first ? span.start() - offset : text.length() - text.strip().length();
      int to = Math.min(text.length(), span.end() - offset);
      Excerpt excerpt = Excerpt.of(text, Math.min(from, to), to);
      marks.add(new Mark(line, excerpt, line == last ? label : "", step.equals(finding.primary())));
    }
  }

  private void underline(Mark mark) {
    if (mark.excerpt().text().isEmpty() && mark.label().isEmpty()) {
      return;
    }
    String stroke = (mark.primary() ? "^" : "-").repeat(Math.max(1, mark.excerpt().width()));
    String text = (stroke + " " + mark.label()).stripTrailing();
    String painted = mark.primary() ? palette.level(finding.level(), text) : palette.frame(text);
    margin(" | ", " ".repeat(mark.excerpt().indent()) + painted);
  }

  static int lastLine(Span span) {
    return span.file().line(Math.max(span.start(), span.end() - 1));
  }

  private void place(Span span) {
    margin("--> ", Inert.text(span.toString()));
  }

  private void margin(String frame, String text) {
    line(" ".repeat(gutter) + palette.frame(frame) + text);
  }

  private void line(String text) {
    out.append(text.stripTrailing()).append('\n');
  }
}
