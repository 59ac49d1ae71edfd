package io.github.tempaudit.core.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The decoded text of one file, without its byte-order mark. Lines and columns start at 1 and
 * columns count UTF-16 units. A scan holds one instance per file, so identity is equality.
 */
public final class SourceFile {
  private final SourceEntry entry;
  private final String text;
  private final Charset charset;
  private final boolean byteOrderMark;
  private volatile int @Nullable [] lineStarts;

  public SourceFile(SourceEntry entry, String text, Charset charset, boolean byteOrderMark) {
    this.entry = entry;
    this.text = text;
    this.charset = charset;
    this.byteOrderMark = byteOrderMark;
  }

  /** A file that exists only in memory. */
  public static SourceFile of(String name, String text) {
    return new SourceFile(
        new SourceEntry(Path.of(name), name, null), text, StandardCharsets.UTF_8, false);
  }

  public SourceEntry entry() {
    return entry;
  }

  public String name() {
    return entry.name();
  }

  /** Whether this code can meet the other's outside a test. */
  public boolean canUse(SourceFile other) {
    return entry.test() || !other.entry.test();
  }

  public String text() {
    return text;
  }

  public Charset charset() {
    return charset;
  }

  public boolean hasByteOrderMark() {
    return byteOrderMark;
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int column(int offset) {
    return offset - lineStart(line(offset)) + 1;
  }

  public int lineCount() {
    return lineStarts().length;
  }

  public int lineStart(int line) {
    return lineStarts()[line - 1];
  }

  /** The line without its terminator. */
  public String lineText(int line) {
    int start = lineStart(line);
    int end = start;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return text.substring(start, end);
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      int lines = 1;
      for (int i = 0; i < text.length(); i++) {
        lines += endsLine(i) ? 1 : 0;
      }
      starts = new int[lines];
      for (int i = 0, line = 1; line < lines; i++) {
        if (endsLine(i)) {
          starts[line++] = i + 1;
        }
      }
      lineStarts = starts;
    }
    return starts;
  }

  private boolean endsLine(int offset) {
    char c = text.charAt(offset);
    return c == '\n' || (c == '\r' && !text.startsWith("\n", offset + 1));
  }

  @Override
  public String toString() {
    return name();
  }
}
