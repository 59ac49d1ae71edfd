package io.github.tempaudit.server;

import io.github.tempaudit.core.source.Span;
import java.nio.file.Path;
import java.util.Comparator;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** The protocol counts lines and columns from 0, and columns in UTF-16 units as a span does. */
final class Ranges {
  private static final Comparator<Position> ORDER =
      Comparator.comparingInt(Position::getLine).thenComparingInt(Position::getCharacter);

  private Ranges() {}

  static Range of(Span span) {
    return new Range(
        new Position(span.line() - 1, span.column() - 1),
        new Position(span.endLine() - 1, span.endColumn() - 1));
  }

  static Path file(Span span) {
    return span.file().entry().path().normalize();
  }

  static boolean holds(Range range, Position position) {
    return ORDER.compare(range.getStart(), position) <= 0
        && ORDER.compare(position, range.getEnd()) <= 0;
  }

  static boolean shareALine(Range one, Range other) {
    return one.getStart().getLine() <= other.getEnd().getLine()
        && other.getStart().getLine() <= one.getEnd().getLine();
  }
}
