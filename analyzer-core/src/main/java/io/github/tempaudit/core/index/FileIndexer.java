package io.github.tempaudit.core.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.source.SourceBytes;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceReader;
import io.github.tempaudit.core.source.TranslatedText;
import io.github.tempaudit.core.source.UnreadableSourceException;

/** Indexes one file after another, for one thread at a time. */
final class FileIndexer {
  private static final int LARGE_BYTES = 1 << 20;

  private final Needles needles;
  private final SourceBytes buffer = new SourceBytes();
  private final Keys keys = new Keys();

  FileIndexer(Needles needles) {
    this.needles = needles;
  }

  /** Reads the file, and tells whether it holds a needle. */
  boolean scan(SourceEntry entry) throws UnreadableSourceException {
    buffer.read(entry);
    ByteScanner scanner = new ByteScanner(buffer.array(), buffer.length(), false, needles, keys);
    boolean found;
    if (scanner.scan()) {
      found = scanner.needleFound();
    } else if (buffer.length() < LARGE_BYTES) {
      found = scanDecoded(entry);
    } else {
      // Decoding takes several times a file's size, so the threads take turns at large ones.
      synchronized (needles) {
        found = scanDecoded(entry);
      }
    }
    // A compact source file declares a class of its own name.
    String name = entry.name().substring(entry.name().lastIndexOf('/') + 1);
    int extension = name.endsWith(".java") ? name.length() - ".java".length() : name.length();
    keys.add(Keys.hash(name.substring(0, extension)), Keys.DECLARED);
    return found;
  }

  /** The keys of the file just scanned. */
  int[] drainKeys() {
    return keys.drain();
  }

  private boolean scanDecoded(SourceEntry entry) throws UnreadableSourceException {
    keys.drain();
    String text =
        TranslatedText.of(SourceReader.decode(entry, buffer.array(), buffer.length())).text();
    byte[] bytes = asTheCompilerReads(text).getBytes(UTF_8);
    ByteScanner scanner = new ByteScanner(bytes, bytes.length, true, needles, keys);
    scanner.scan();
    return scanner.needleFound();
  }

  /**
   * Drops the characters that the compiler ignores in identifiers, and replaces each character
   * above ASCII that cannot be part of one with {@code #}.
   */
  private static String asTheCompilerReads(String text) {
    char[] chars = text.toCharArray();
    int length = 0;
    boolean inIdentifier = false;
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c >= ' ' && c < 0x7F) {
        inIdentifier = ByteScanner.isIdentifierPart(c);
        chars[length++] = c;
        continue;
      }
      int codePoint = Character.codePointAt(chars, i);
      i += Character.charCount(codePoint) - 1;
      if (!inIdentifier || !Character.isIdentifierIgnorable(codePoint)) {
        inIdentifier = TranslatedText.isIdentifierPart(codePoint);
        length += Character.toChars(inIdentifier || c < 0x80 ? codePoint : '#', chars, length);
      }
    }
    return new String(chars, 0, length);
  }
}
