package io.github.tempaudit.core.source;

import java.util.Arrays;

/**
 * Text as the compiler sees it, with its Unicode escapes translated (JLS 3.3), and the way back to
 * offsets in the original.
 */
public final class TranslatedText {
  private final String text;
  private final int start;
  private final int[] afterEscape;
  private final int[] originalAfterEscape;

  private TranslatedText(String text, int start, int[] afterEscape, int[] originalAfterEscape) {
    this.text = text;
    this.start = start;
    this.afterEscape = afterEscape;
    this.originalAfterEscape = originalAfterEscape;
  }

  public static TranslatedText of(SourceFile file) {
    return of(new Span(file, 0, file.text().length()));
  }

  public static TranslatedText of(Span span) {
    String raw = span.text();
    if (!hasEscape(raw)) {
      return new TranslatedText(raw, span.start(), new int[0], new int[0]);
    }
    StringBuilder text = new StringBuilder(raw.length());
    int[] after = new int[16];
    int[] originalAfter = new int[16];
    int escapes = 0;
    boolean oddBackslashes = false;
    boolean lastWasEscape = false;
    for (int i = 0; i < raw.length(); ) {
      char c = raw.charAt(i);
      int end = c == '\\' && (!oddBackslashes || lastWasEscape) ? escapeEnd(raw, i) : -1;
      lastWasEscape = end >= 0;
      if (lastWasEscape) {
        c = (char) Integer.parseInt(raw, end - 4, end, 16);
        if (escapes == after.length) {
          after = Arrays.copyOf(after, 2 * escapes);
          originalAfter = Arrays.copyOf(originalAfter, 2 * escapes);
        }
        after[escapes] = text.length() + 1;
        originalAfter[escapes++] = span.start() + end;
      }
      text.append(c);
      oddBackslashes = c == '\\' && !oddBackslashes;
      i = lastWasEscape ? end : i + 1;
    }
    return new TranslatedText(
        text.toString(), span.start(), Arrays.copyOf(after, escapes), originalAfter);
  }

  /** The search for one character is much the quicker in a cold JVM. */
  private static boolean hasEscape(String raw) {
    for (int at = raw.indexOf('\\'); at >= 0; at = raw.indexOf('\\', at + 1)) {
      if (raw.startsWith("u", at + 1)) {
        return true;
      }
    }
    return false;
  }

  public String text() {
    return text;
  }

  /** The offset in the file of an index into {@link #text}, which may be its length. */
  public int originalOffset(int index) {
    int found = Arrays.binarySearch(afterEscape, index);
    int escape = found >= 0 ? found : -found - 2;
    return escape < 0 ? start + index : originalAfterEscape[escape] + index - afterEscape[escape];
  }

  /** Counts unassigned characters as letters, since a later Java may know them as such. */
  public static boolean isIdentifierPart(int codePoint) {
    return Character.isJavaIdentifierPart(codePoint)
        ? !Character.isIdentifierIgnorable(codePoint)
        : !Character.isDefined(codePoint);
  }

  private static int escapeEnd(String raw, int backslash) {
    int digits = backslash + 1;
    while (digits < raw.length() && raw.charAt(digits) == 'u') {
      digits++;
    }
    if (digits == backslash + 1 || digits + 4 > raw.length()) {
      return -1;
    }
    for (int i = digits; i < digits + 4; i++) {
      if (Character.digit(raw.charAt(i), 16) < 0) {
        return -1;
      }
    }
    return digits + 4;
  }
}
