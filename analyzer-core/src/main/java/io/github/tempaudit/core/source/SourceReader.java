package io.github.tempaudit.core.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Decodes source files. A byte-order mark decides the encoding; then the encoding that the user
 * gave, if the bytes are valid in it; then the bytes themselves.
 */
public final class SourceReader {
  private static final int SAMPLE_BYTES = 4096;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private SourceReader() {}

  public static SourceFile read(SourceEntry entry) throws UnreadableSourceException {
    SourceBytes bytes = new SourceBytes();
    bytes.read(entry);
    return decode(entry, bytes.array(), bytes.length());
  }

  /** Decodes the first {@code length} bytes as the content of the entry. */
  public static SourceFile decode(SourceEntry entry, byte[] bytes, int length)
      throws UnreadableSourceException {
    Charset charset = charset(bytes, length, entry.encoding());
    String text = new String(bytes, 0, length, charset);
    if (isBinary(text)) {
      throw new UnreadableSourceException(
          "it holds binary data, not text; exclude it, or give its encoding");
    }
    if (text.indexOf(' ') < 0 && looksLikeEbcdic(bytes, length)) {
      throw new UnreadableSourceException(
          "it looks like EBCDIC; give its encoding, such as IBM1047");
    }
    boolean marked = markedCharset(bytes, length) != null;
    boolean markInText = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK;
    return new SourceFile(entry, markInText ? text.substring(1) : text, charset, marked);
  }

  private static Charset charset(byte[] bytes, int length, @Nullable Charset given) {
    Charset wide = markedCharset(bytes, length);
    if (wide == null) {
      wide = unmarkedWideCharset(bytes, length);
    }
    if (wide != null) {
      return wide;
    }
    if (given == null && isPlainAscii(bytes, length)) {
      return UTF_8;
    }
    ByteBuffer content = ByteBuffer.wrap(bytes, 0, length);
    if (given != null && CodePages.isValid(content, given) && !mistakesNarrowText(content, given)) {
      return given;
    }
    return CodePages.detect(content);
  }

  private static boolean isPlainAscii(byte[] bytes, int length) {
    for (int i = 0; i < length; i++) {
      if (bytes[i] < 0 || bytes[i] == CodePages.ESCAPE) {
        return false;
      }
    }
    return true;
  }

  /** Nearly any bytes are valid UTF-16, but source code in it is mostly ASCII, so it has zeros. */
  private static boolean mistakesNarrowText(ByteBuffer content, Charset given) {
    if (!given.name().contains("UTF-16")) {
      return false;
    }
    for (int i = 0; i < content.limit(); i++) {
      if (content.get(i) == 0) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Charset markedCharset(byte[] bytes, int length) {
    if (startsWith(bytes, length, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    }
    if (startsWith(bytes, length, 0xFF, 0xFE)) {
      return startsWith(bytes, length, 0xFF, 0xFE, 0, 0) ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    if (startsWith(bytes, length, 0xFE, 0xFF)) {
      return UTF_16BE;
    }
    return startsWith(bytes, length, 0, 0, 0xFE, 0xFF) ? Charset.forName("UTF-32BE") : null;
  }

  /** In UTF-16 and UTF-32, the zero bytes of ASCII characters stand at regular places. */
  private static @Nullable Charset unmarkedWideCharset(byte[] bytes, int length) {
    int[] zeros = new int[4];
    int sample = Math.min(length, SAMPLE_BYTES) & ~3;
    for (int i = 0; i < sample; i++) {
      zeros[i & 3] += bytes[i] == 0 ? 1 : 0;
    }
    int groups = sample / 4;
    if (zeros[3] == groups && zeros[2] > groups / 2 && zeros[0] < groups / 2) {
      return Charset.forName("UTF-32LE");
    }
    if (zeros[0] == groups && zeros[1] > groups / 2 && zeros[3] < groups / 2) {
      return Charset.forName("UTF-32BE");
    }
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    if (Math.max(even, odd) <= Math.max(groups / 8, 3 * Math.min(even, odd) + 2)) {
      return null;
    }
    return odd > even ? UTF_16LE : UTF_16BE;
  }

  private static boolean isBinary(String text) {
    int sample = Math.min(text.length(), SAMPLE_BYTES);
    int controls = 0;
    for (int i = 0; i < sample; i++) {
      char c = text.charAt(i);
      controls += c < ' ' && !Character.isWhitespace(c) ? 1 : 0;
    }
    return controls > 8 && controls > sample / 20;
  }

  /** EBCDIC has its space at 0x40 and its letters above ASCII, and no use for ASCII's line feed. */
  private static boolean looksLikeEbcdic(byte[] bytes, int length) {
    boolean spaces = false;
    boolean letters = false;
    for (int i = 0; i < length; i++) {
      if (bytes[i] == '\n') {
        return false;
      }
      spaces |= bytes[i] == 0x40;
      letters |= bytes[i] < 0;
    }
    return spaces && letters;
  }

  private static boolean startsWith(byte[] bytes, int length, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
