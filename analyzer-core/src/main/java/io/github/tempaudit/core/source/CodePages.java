package io.github.tempaudit.core.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Tells apart the encodings that agree on ASCII. Source files hold too few other characters for a
 * statistical detector, so the first test is that the text is lexically Java, and the second that
 * its characters are in everyday use.
 */
final class CodePages {
  private static final char REPLACEMENT = 0xFFFD;
  static final int ESCAPE = 0x1B;
  private static final int SAMPLE_CHARACTERS = 2000;

  /** In order of preference. The ranges are the lead bytes of everyday double-byte characters. */
  private enum CodePage {
    WESTERN("windows-1252", 0),
    SHIFT_JIS("windows-31j", 0x40, 0x81, 0x83, 0x88, 0x98),
    KOREAN("x-windows-949", 0xA1, 0xA1, 0xA1, 0xB0, 0xC8),
    SIMPLIFIED_CHINESE("GB18030", 0xA1, 0xA1, 0xA3, 0xB0, 0xD7),
    EUC_JP("EUC-JP", 0xA1, 0xA1, 0xA1, 0xA4, 0xA5, 0xB0, 0xCF),
    TRADITIONAL_CHINESE("x-windows-950", 0x40, 0xA1, 0xA1, 0xA4, 0xC6),
    CYRILLIC("windows-1251", 0),
    LATIN_1("ISO-8859-1", 0);

    private final String charset;
    private final int lowestTrail;

    @SuppressWarnings("ImmutableEnumChecker") // Never written.
    private final int[] leadRanges;

    CodePage(String charset, int lowestTrail, int... leadRanges) {
      this.charset = charset;
      this.lowestTrail = lowestTrail;
      this.leadRanges = leadRanges;
    }

    /** Up to ten points for each byte of the character at the index. */
    int points(String text, int index, Charset encoding) {
      char c = text.charAt(index);
      char before = index > 0 ? text.charAt(index - 1) : ' ';
      char after = index + 1 < text.length() ? text.charAt(index + 1) : ' ';
      boolean inLatinWord = isAsciiLetter(before) || isAsciiLetter(after);
      boolean alone = before < 0x80 && after < 0x80;
      if (this == CYRILLIC) {
        return !inLatinWord && !alone && Character.isLowerCase(c) ? 9 : 0;
      }
      if (leadRanges.length == 0) {
        return !Character.isISOControl(c) && (inLatinWord || alone) ? 10 : 0;
      }
      byte[] bytes = String.valueOf(c).getBytes(encoding);
      if (bytes.length != 2 || (alone && inLatinWord)) {
        return 0;
      }
      int lead = bytes[0] & 0xFF;
      for (int i = 0; i < leadRanges.length; i += 2) {
        if (lead >= leadRanges[i] && lead <= leadRanges[i + 1]) {
          return (bytes[1] & 0xFF) >= lowestTrail ? 20 : 1;
        }
      }
      return 1;
    }
  }

  private CodePages() {}

  static Charset detect(ByteBuffer content) {
    boolean valid = isValid(content, UTF_8);
    if (valid && isIso2022(content)) {
      return Charset.forName("ISO-2022-JP");
    }
    if (valid && !mayHideBackslash(content)) {
      return UTF_8;
    }
    // Valid UTF-8 yields only to a reading that has no fault where it has one.
    Charset best = ISO_8859_1;
    long bestScore = Long.MIN_VALUE;
    String utf8 = decode(content, UTF_8);
    if (valid || isDamagedUtf8(utf8)) {
      best = UTF_8;
      bestScore = score(utf8, Integer.MAX_VALUE);
    }
    for (CodePage page : CodePage.values()) {
      if (Charset.isSupported(page.charset) && isValid(content, Charset.forName(page.charset))) {
        Charset charset = Charset.forName(page.charset);
        String text = decode(content, charset);
        long score = score(text, points(text, page, charset));
        if (score > bestScore && (!valid || score >= 0)) {
          best = charset;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** No number of points makes up for a fault. */
  private static long score(String text, int points) {
    return points - ((long) lexicalFaults(text) << Integer.SIZE);
  }

  /** A few double-byte characters can be valid UTF-8 by chance. */
  private static boolean mayHideBackslash(ByteBuffer content) {
    for (int i = 1; i < content.limit(); i++) {
      if (content.get(i) == '\\' && content.get(i - 1) < 0) {
        return true;
      }
    }
    return false;
  }

  static boolean isValid(ByteBuffer content, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = content.duplicate();
    CharBuffer out = CharBuffer.allocate(4096);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  private static String decode(ByteBuffer content, Charset charset) {
    @SuppressWarnings("ByteBufferBackingArray") // The reader wraps an array from its start.
    byte[] bytes = content.array();
    return new String(bytes, 0, content.limit(), charset);
  }

  /** This seven-bit encoding passes for UTF-8, and hides quotes and backslashes in its letters. */
  private static boolean isIso2022(ByteBuffer content) {
    for (int i = 0; i + 1 < content.limit(); i++) {
      if (content.get(i) == ESCAPE && content.get(i + 1) == '$') {
        return Charset.isSupported("ISO-2022-JP")
            && isValid(content, Charset.forName("ISO-2022-JP"));
      }
    }
    return false;
  }

  /** Whether this is UTF-8 into which an editor has put a few bytes of another encoding. */
  private static boolean isDamagedUtf8(String text) {
    int good = 0;
    int bad = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      bad += c == REPLACEMENT ? 1 : 0;
      good += c >= 0x80 && c != REPLACEMENT ? 1 : 0;
    }
    return good > 3 * bad;
  }

  private static int points(String text, CodePage page, Charset charset) {
    int points = 0;
    int bytesLeft = SAMPLE_CHARACTERS;
    for (int i = 0; i < text.length() && bytesLeft > 0; i++) {
      if (text.charAt(i) >= 0x80) {
        points += page.points(text, i, charset);
        bytesLeft -= page.leadRanges.length == 0 ? 1 : 2;
      }
    }
    return points;
  }

  /** Counts open literals, unknown escapes, and characters that cannot stand in code. */
  private static int lexicalFaults(String text) {
    int faults = 0;
    String closer = "";
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (closer.isEmpty()) {
        if (text.startsWith("//", i) || text.startsWith("/*", i)) {
          closer = text.charAt(++i) == '/' ? "\n" : "*/";
        } else if (text.startsWith("\"\"\"", i)) {
          closer = "\"\"\"";
          i += 2;
        } else if (c == '"' || c == '\'') {
          closer = c == '"' ? "\"" : "'";
        } else if (c == '\\' ? !text.startsWith("u", i + 1) : !canStandInCode(c)) {
          faults++;
        }
      } else if (text.startsWith(closer, i) || (c == '\r' && closer.equals("\n"))) {
        i += closer.length() - 1;
        closer = "";
      } else if (closer.charAt(0) == '"' || closer.charAt(0) == '\'') {
        if (c == '\\' && i + 1 < text.length()) {
          faults += "btnfrsu01234567\"'\\\r\n".indexOf(text.charAt(++i)) < 0 ? 1 : 0;
        } else if ((c == '\n' || c == '\r') && closer.length() == 1) {
          faults++;
          closer = "";
        }
      }
    }
    return faults;
  }

  private static boolean canStandInCode(char c) {
    return c < 0x80 || (Character.isJavaIdentifierPart(c) && !Character.isISOControl(c));
  }

  private static boolean isAsciiLetter(char c) {
    return c < 0x80 && Character.isLetter(c);
  }
}
