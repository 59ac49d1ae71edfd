package io.github.tempaudit.core.index;

/**
 * One pass over a file's bytes, which collects its keys and looks for needles in its literals and,
 * once for each, in its identifiers. Every loop has a method of its own, so that a cold JVM
 * compiles it early.
 */
final class ByteScanner {
  /** What a loop returns in place of a position when the bytes must be decoded first. */
  private static final int NEEDS_DECODING = Integer.MAX_VALUE;

  private static final int ESCAPE_LENGTH = 6;

  private static final boolean[] IDENTIFIER = new boolean[256];
  private static final byte[] COMMENT_STOPS = new byte[256];

  static {
    for (int b = 0; b < IDENTIFIER.length; b++) {
      IDENTIFIER[b] = b >= 0x80 || Character.isLetterOrDigit(b) || b == '_' || b == '$';
      COMMENT_STOPS[b] = (byte) (b == '/' || b == '\\' || b == 0x1B || b == 0 ? 1 : 0);
    }
  }

  private final byte[] bytes;
  private final int length;
  private final boolean translated;
  private final Needles needles;
  private final Keys keys;
  private final TypeHeaders headers;
  private boolean needleFound;

  /**
   * Prepares a scan.
   *
   * @param translated whether the bytes are known to be UTF-8 with no Unicode escape left in it
   */
  ByteScanner(byte[] bytes, int length, boolean translated, Needles needles, Keys keys) {
    this.bytes = bytes;
    this.length = length;
    this.translated = translated;
    this.needles = needles;
    this.keys = keys;
    this.headers = new TypeHeaders(keys);
  }

  /** Returns false if an escape or the encoding could change what the bytes mean. */
  boolean scan() {
    int at = 0;
    while (at < length) {
      int comment = code(at);
      if (comment == NEEDS_DECODING) {
        return false;
      }
      if (comment == length) {
        return true;
      }
      at = bytes[comment + 1] == '/' ? lineComment(comment + 2) : blockComment(comment + 2);
    }
    return at != NEEDS_DECODING;
  }

  static boolean isIdentifierPart(char ascii) {
    return IDENTIFIER[ascii];
  }

  boolean needleFound() {
    return needleFound;
  }

  /** Reads up to the next comment. */
  private int code(int from) {
    byte[] text = bytes;
    int end = length;
    int at = from;
    while (at < end) {
      byte b = text[at];
      if (b == ' ' || b == '\n') {
        at++;
      } else if (IDENTIFIER[b & 0xFF]) {
        at = identifier(at);
      } else if (b == '/' && (is(at + 1, '/') || is(at + 1, '*'))) {
        return at;
      } else if (b == '"' || b == '\'') {
        int start = at;
        at = literal(start);
        needleFound = needleFound || (at != NEEDS_DECODING && needles.occurIn(text, start, at));
      } else if (b > ' ' && b != '\\' && b != 0x7F) {
        headers.symbol(b);
        at++;
      } else {
        at = translated || isSpace(b) ? at + 1 : NEEDS_DECODING;
      }
    }
    return at;
  }

  private int identifier(int from) {
    byte[] text = bytes;
    int end = length;
    long hash = 0;
    int allBits = 0;
    int at = from;
    for (; at < end; at++) {
      byte b = text[at];
      if (!IDENTIFIER[b & 0xFF]) {
        break;
      }
      hash = Keys.extend(hash, b);
      allBits |= b;
    }
    if (text[from] > '9' || text[from] < '0') {
      if (keys.add(hash, Keys.MENTIONED) && !needleFound) {
        needleFound = needles.occurIn(text, from, at);
      }
      headers.identifier(hash);
    }
    return allBits < 0 && !translated ? NEEDS_DECODING : at;
  }

  private int literal(int from) {
    byte[] text = bytes;
    byte quote = text[from];
    boolean block = quote == '"' && is(from + 1, '"') && is(from + 2, '"');
    boolean escapesText = false;
    for (int at = from + (block ? 3 : 1); at < length; at++) {
      byte b = text[at];
      if (b == quote && (!block || (is(at + 1, '"') && is(at + 2, '"')))) {
        needleFound = needleFound || (escapesText && hasEscapedNeedle(from, at + 1));
        return at + (block ? 3 : 1);
      } else if (b == '\\') {
        // Fast path: an escape above U+0FFF cannot stand for a quote, a line break or ASCII text.
        if (at + 2 < length && text[at + 1] == 'u' && text[at + 2] != '0' && text[at + 2] != 'u') {
          at++;
          continue;
        }
        if (mayEscapeAscii(at)) {
          int escaped = escaped(at);
          if (escaped < 0
              || escaped == quote
              || escaped == '\\'
              || escaped == '\n'
              || escaped == '\r'
              || text[at - 1] < 0) {
            return NEEDS_DECODING;
          }
          escapesText |= escaped > ' ';
        }
        at += is(at + 1, '\\') || is(at + 1, (char) quote) ? 1 : 0;
      } else if (b < ' ') {
        if (!block && (b == '\n' || b == '\r')) {
          return escapesText ? NEEDS_DECODING : at;
        } else if (!translated && !isSpace(b)) {
          return NEEDS_DECODING;
        }
      }
    }
    return escapesText ? NEEDS_DECODING : length;
  }

  /**
   * Searches a literal for needles with its Unicode escapes decoded. That spares decoding the whole
   * of a file with a large table of characters.
   */
  private boolean hasEscapedNeedle(int from, int to) {
    byte[] plain = new byte[to - from];
    int size = 0;
    for (int at = from; at < to; at++) {
      int escaped = bytes[at] == '\\' && mayEscapeAscii(at) ? escaped(at) : -1;
      plain[size++] = escaped < 0 ? bytes[at] : (byte) escaped;
      at += escaped < 0 ? 0 : ESCAPE_LENGTH - 1;
    }
    return needles.occurIn(plain, 0, size);
  }

  /** The ASCII character of an escape in its usual form; negative for any other form. */
  private int escaped(int backslash) {
    return backslash + ESCAPE_LENGTH <= length && is(backslash + 2, '0')
        ? Character.digit(bytes[backslash + 4], 16) << 4 | Character.digit(bytes[backslash + 5], 16)
        : -1;
  }

  // No code page uses '*', '/' or a line break as a trailing byte, so comments need no decoding.

  private int lineComment(int from) {
    byte[] text = bytes;
    for (int at = from; at < length; at++) {
      byte b = text[at];
      if (b < ' ' || b == '\\') {
        if (b == '\n' || b == '\r') {
          return at;
        } else if (mayEndComment(at)) {
          return NEEDS_DECODING;
        }
      }
    }
    return length;
  }

  private int blockComment(int from) {
    byte[] text = bytes;
    for (int at = nextStop(from); at < length; at = nextStop(at + 1)) {
      if (text[at] == '/') {
        if (text[at - 1] == '*' && at > from) {
          return at + 1;
        }
      } else if (mayEndComment(at)) {
        return NEEDS_DECODING;
      }
    }
    // A comment that never ends is a syntax error, and may hide code that must be reported.
    needleFound = needleFound || needles.occurIn(text, from, length);
    return length;
  }

  /** The next byte that may end a block comment. Four at a time cost one branch. */
  private int nextStop(int from) {
    byte[] text = bytes;
    byte[] stops = COMMENT_STOPS;
    int end = length;
    int at = from;
    while (at + 3 < end
        && (stops[text[at] & 0xFF]
                | stops[text[at + 1] & 0xFF]
                | stops[text[at + 2] & 0xFF]
                | stops[text[at + 3] & 0xFF])
            == 0) {
      at += 4;
    }
    while (at < end && stops[text[at] & 0xFF] == 0) {
      at++;
    }
    return at;
  }

  private boolean mayEndComment(int at) {
    byte b = bytes[at];
    return b == '\\' ? mayEscapeAscii(at) : !translated && b >= 0 && !isSpace(b);
  }

  private boolean mayEscapeAscii(int backslash) {
    return !translated
        && is(backslash + 1, 'u')
        && (is(backslash + 2, 'u')
            || (is(backslash + 2, '0')
                && is(backslash + 3, '0')
                && backslash + 4 < length
                && bytes[backslash + 4] < '8'));
  }

  private boolean is(int at, char expected) {
    return at < length && bytes[at] == expected;
  }

  private static boolean isSpace(byte b) {
    return b == '\t' || b == '\n' || b == '\r' || b == '\f';
  }
}
