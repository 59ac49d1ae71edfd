package io.github.tempaudit.core.report;

import static io.github.tempaudit.core.report.TextReport.lastLine;

import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lays steps over highlighted source for the page, which gets no more of a file than it shows. */
final class Listings {
  private static final int CONTEXT_LINES = 1;

  /** A longer span shows this many of its first lines, and its last. */
  private static final int HEAD_LINES = 3;

  /** Of a longer line, only this many characters around the step are shown. */
  private static final int MAX_LINE = 240;

  private static final Piece CUT = new Piece("…", Ids.of(Highlighting.Style.COMMENT), null);

  /** Steps that follow each other down one file. */
  record Listing(String file, List<Line> lines) {}

  /** A line of source, and the labels of the steps that end on it. */
  record Line(int number, List<Piece> pieces, List<Label> labels) {}

  record Piece(String text, @Nullable String style, @Nullable Mark mark) {}

  record Label(String text, Mark mark) {}

  enum Mark {
    STEP,
    PRIMARY
  }

  private final Map<SourceFile, Highlighting> highlighting = new HashMap<>();

  /** The listings, which read from the top give the steps in their order. */
  List<Listing> of(List<Step> steps, Predicate<Step> primary) {
    List<Listing> listings = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= steps.size(); next++) {
      if (next == steps.size() || !follows(steps.get(next - 1).span(), steps.get(next).span())) {
        listings.add(listing(steps.subList(first, next), primary));
        first = next;
      }
    }
    return listings;
  }

  private static boolean follows(Span earlier, Span later) {
    return earlier.file().equals(later.file())
        && lastLine(earlier) <= lastLine(later)
        && !startsOnLongLine(earlier)
        && !startsOnLongLine(later);
  }

  private static boolean startsOnLongLine(Span span) {
    return span.file().lineText(span.line()).length() > MAX_LINE;
  }

  private Listing listing(List<Step> steps, Predicate<Step> primary) {
    SourceFile file = steps.get(0).span().file();
    SortedSet<Integer> numbers = new TreeSet<>();
    for (Step step : steps) {
      int first = step.span().line();
      int last = lastLine(step.span());
      addLines(numbers, file, first - CONTEXT_LINES, Math.min(last, first + HEAD_LINES - 1));
      addLines(numbers, file, last, last + CONTEXT_LINES);
    }
    List<Line> lines = new ArrayList<>();
    for (int number : numbers) {
      List<Label> labels =
          steps.stream()
              .filter(step -> lastLine(step.span()) == number)
              .map(step -> new Label(step.label(), mark(step, primary)))
              .toList();
      lines.add(new Line(number, pieces(file, number, steps, primary), labels));
    }
    return new Listing(file.name(), lines);
  }

  private static void addLines(SortedSet<Integer> numbers, SourceFile file, int first, int last) {
    for (int number = Math.max(1, first); number <= Math.min(last, file.lineCount()); number++) {
      numbers.add(number);
    }
  }

  private List<Piece> pieces(
      SourceFile file, int number, List<Step> steps, Predicate<Step> primary) {
    String text = file.lineText(number).stripTrailing();
    int start = file.lineStart(number);
    Span first = steps.get(0).span();
    int focus = first.line() == number ? first.start() - start - MAX_LINE / 4 : 0;
    int from = Math.max(0, Math.min(focus, text.length() - MAX_LINE));
    int to = Math.min(text.length(), from + MAX_LINE);
    int indent = text.length() - text.stripLeading().length();

    Mark[] marks = new Mark[to - from];
    for (Step step : steps) {
      int end = Math.min(to, step.span().end() - start);
      for (int i = Math.max(Math.max(from, indent), step.span().start() - start); i < end; i++) {
        marks[i - from] = marks[i - from] == Mark.PRIMARY ? Mark.PRIMARY : mark(step, primary);
      }
    }

    Highlighting styles = highlighting.computeIfAbsent(file, Highlighting::new);
    List<Piece> pieces = new ArrayList<>(from > 0 ? List.of(CUT) : List.of());
    int begin = from;
    for (int i = from + 1; i <= to; i++) {
      Highlighting.Style style = styles.at(start + begin);
      Mark mark = marks[begin - from];
      if (i == to || styles.at(start + i) != style || marks[i - from] != mark) {
        String name = style == Highlighting.Style.PLAIN ? null : Ids.of(style);
        pieces.add(new Piece(text.substring(begin, i).replace("\t", "    "), name, mark));
        begin = i;
      }
    }
    if (to < text.length()) {
      pieces.add(CUT);
    }
    return pieces;
  }

  private static Mark mark(Step step, Predicate<Step> primary) {
    return primary.test(step) ? Mark.PRIMARY : Mark.STEP;
  }
}
