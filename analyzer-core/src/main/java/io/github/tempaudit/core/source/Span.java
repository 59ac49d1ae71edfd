package io.github.tempaudit.core.source;

import org.jspecify.annotations.Nullable;

/** A stretch of a file's text, as offsets; {@code end} is one past the last character. */
public record Span(SourceFile file, int start, int end) implements Comparable<Span> {
  public String text() {
    return file.text().substring(start, end);
  }

  public int line() {
    return file.line(start);
  }

  public int column() {
    return file.column(start);
  }

  public int endLine() {
    return file.line(end);
  }

  /** One past the last character's column. */
  public int endColumn() {
    return file.column(end);
  }

  public boolean contains(Span other) {
    return file.equals(other.file) && start <= other.start && other.end <= end;
  }

  @Override
  public int compareTo(Span other) {
    int byFile = file.equals(other.file) ? 0 : file.name().compareTo(other.file.name());
    if (byFile != 0) {
      return byFile;
    }
    return start != other.start
        ? Integer.compare(start, other.start)
        : Integer.compare(end, other.end);
  }

  @Override
  public String toString() {
    return file.name() + ":" + line() + ":" + column();
  }

  // Written out, like those of the values that hold spans: a record's own are slow until the JVM is
  // warm.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Span span
            && start == span.start
            && end == span.end
            && file.equals(span.file));
  }

  @Override
  public int hashCode() {
    return 31 * (31 * file.name().hashCode() + start) + end;
  }
}
