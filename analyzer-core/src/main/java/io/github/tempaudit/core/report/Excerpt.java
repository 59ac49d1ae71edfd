package io.github.tempaudit.core.report;

import io.github.tempaudit.core.support.Inert;

/**
 * A source line as a terminal shows it, cut down to the surroundings of a marked stretch if long.
 *
 * @param indent the terminal columns before the marked stretch
 * @param width the terminal columns of the marked stretch
 */
record Excerpt(String text, int indent, int width) {
  private static final int MAX_LINE = 160;
  private static final int MAX_MARKED = 80;
  private static final int CONTEXT = 30;
  private static final String CUT = "...";
  private static final String TAB = "    ";

  /** First and last code points of the blocks that are East Asian wide, or emoji. */
  private static final int[] WIDE = {
    0x1100, 0x115f, 0x231a, 0x231b, 0x2614, 0x2615, 0x26a1, 0x26a1, 0x2705, 0x2705, 0x2728, 0x2728,
    0x274c, 0x274c, 0x2753, 0x2755, 0x2757, 0x2757, 0x2b50, 0x2b50, 0x2e80, 0x303e, 0x3041, 0xa4cf,
    0xa960, 0xa97f, 0xac00, 0xd7a3, 0xf900, 0xfaff, 0xfe10, 0xfe19, 0xfe30, 0xfe6f, 0xff01, 0xff60,
    0xffe0, 0xffe6, 0x1f300, 0x1f64f, 0x1f680, 0x1f6ff, 0x1f7e0, 0x1f7eb, 0x1f90c, 0x1f9ff, 0x1fa70,
    0x1faff, 0x20000, 0x3fffd
  };

  /** Marks the characters of a line from one index up to another. */
  static Excerpt of(String line, int from, int to) {
    String before;
    String marked;
    String after;
    if (line.length() <= MAX_LINE) {
      before = show(line, 0, from);
      marked = show(line, from, to);
      after = show(line, to, line.length());
    } else {
      int start = Math.max(0, from - CONTEXT);
      int end = Math.min(line.length(), to + CONTEXT);
      before = (start > 0 ? CUT : "") + show(line, start, from);
      marked =
          to - from <= MAX_MARKED
              ? show(line, from, to)
              : show(line, from, from + MAX_MARKED / 2) + CUT + show(line, to - CONTEXT, to);
      after = show(line, to, end) + (end < line.length() ? CUT : "");
    }
    return new Excerpt(before + marked + after, columns(before), columns(marked));
  }

  private static String show(String line, int from, int to) {
    StringBuilder out = new StringBuilder();
    // A surrogate pair belongs to the piece that holds its first half.
    boolean midPair = from > 0 && Character.isSupplementaryCodePoint(line.codePointAt(from - 1));
    int index = midPair ? from + 1 : from;
    while (index < to) {
      int point = line.codePointAt(index);
      if (point == '\t') {
        out.append(TAB);
      } else if (Inert.acts(line, index)) {
        out.append(Inert.escaped(point));
      } else {
        out.appendCodePoint(point);
      }
      index += Character.charCount(point);
    }
    return out.toString();
  }

  private static int columns(String text) {
    return text.codePoints().map(Excerpt::columnsOf).sum();
  }

  private static int columnsOf(int point) {
    int type = Character.getType(point);
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
      return 0;
    }
    for (int i = 0; i < WIDE.length && WIDE[i] <= point; i += 2) {
      if (point <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }
}
