package io.github.tempaudit.core.source;

/**
 * Code that may matter and was not analysed. Every gap reaches the user.
 *
 * @param file the file's name as reports show it
 * @param line where the part that was left out starts, or 0 for the whole file
 * @param reason the cause and, where there is one, the remedy
 */
public record Gap(String file, int line, String reason) implements Comparable<Gap> {
  public static Gap wholeFile(String file, String reason) {
    return new Gap(file, 0, reason);
  }

  public static Gap at(Span span, String reason) {
    return new Gap(span.file().name(), span.line(), reason);
  }

  public boolean isWholeFile() {
    return line == 0;
  }

  @Override
  public int compareTo(Gap other) {
    if (!file.equals(other.file)) {
      return file.compareTo(other.file);
    }
    if (line != other.line) {
      return Integer.compare(line, other.line);
    }
    return reason.equals(other.reason) ? 0 : reason.compareTo(other.reason);
  }
}
