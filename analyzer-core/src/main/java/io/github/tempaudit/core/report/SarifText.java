package io.github.tempaudit.core.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.support.Inert;
import java.util.HexFormat;

/** Spells text and paths so that a SARIF viewer takes them literally. */
final class SarifText {
  private SarifText() {}

  /** Braces would be placeholders (section 3.11.5) and brackets links (section 3.11.6). */
  static String message(String text) {
    StringBuilder out = new StringBuilder();
    String inert = Inert.text(text);
    int backslashes = 0;
    for (int i = 0; i < inert.length(); i++) {
      char c = inert.charAt(i);
      if (c == '{' || c == '}') {
        out.append(c);
      } else if (c == '[' || c == ']') {
        // Backslashes already there are doubled, or they would cancel the escape.
        out.append("\\".repeat(backslashes + 1));
      }
      out.append(c);
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    return out.toString();
  }

  /** A relative reference for a path with forward slashes. */
  static String uri(String path) {
    StringBuilder out = new StringBuilder();
    for (byte b : path.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || "/-._~".indexOf(b) >= 0)) {
        out.append((char) b);
      } else {
        out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return out.toString();
  }
}
