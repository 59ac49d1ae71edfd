package io.github.tempaudit.core.support;

import java.util.HexFormat;

/** Makes text from scanned code harmless to terminals and CI logs. */
public final class Inert {
  private Inert() {}

  /** The text on one line, with each character that could act spelt as a Java escape. */
  public static String text(String text) {
    return escape(text, false);
  }

  /** A whole line of output; GitHub runs one that starts with two colons as a command. */
  public static String line(String line) {
    String text = text(line);
    int indent = 0;
    while (indent < text.length() && Character.isSpaceChar(text.charAt(indent))) {
      indent++;
    }
    return text.startsWith("::", indent)
        ? text.substring(0, indent) + escaped(':') + text.substring(indent + 1)
        : text;
  }

  /** Like {@link #text}, but line breaks stay. Applied to JSON, it leaves the values the same. */
  public static String lines(String text) {
    return escape(text, true);
  }

  /** Whether the character at an index could control a terminal or a CI runner, or hide text. */
  public static boolean acts(String text, int index) {
    int point = text.codePointAt(index);
    if (point >= ' ' && point <= '~') {
      // GitHub's, Azure's and TeamCity's runners obey these markers anywhere in a line.
      return point == '#'
          && (text.startsWith("##[", index)
              || text.startsWith("##vso[", index)
              || text.startsWith("##teamcity[", index));
    }
    int type = Character.getType(point);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }

  /** A code point as Java and JSON escape it. */
  public static String escaped(int point) {
    StringBuilder out = new StringBuilder();
    for (char unit : Character.toChars(point)) {
      out.append("\\u").append(HexFormat.of().toHexDigits(unit));
    }
    return out.toString();
  }

  private static String escape(String text, boolean keepLineBreaks) {
    StringBuilder out = new StringBuilder(text.length());
    int index = 0;
    while (index < text.length()) {
      int point = text.codePointAt(index);
      if (acts(text, index) && !(keepLineBreaks && point == '\n')) {
        out.append(escaped(point));
      } else {
        out.appendCodePoint(point);
      }
      index += Character.charCount(point);
    }
    return out.toString();
  }
}
