package io.github.tempaudit.core.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.source.UsageException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads tempaudit's own files, however an editor or a shell has saved them. */
public final class TextFile {
  private static final int MAX_BYTES = 64 << 20;

  private TextFile() {}

  /**
   * The text of a UTF-8 or UTF-16 file, without a byte-order mark and with LF line endings.
   *
   * @param name what messages call the file
   */
  public static String read(Path file, String name) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new UsageException("cannot read " + name + ": it is not a regular file");
      }
      if (Files.size(file) > MAX_BYTES) {
        throw new UsageException("cannot read " + name + ": it is larger than 64 MB");
      }
      byte[] bytes = Files.readAllBytes(file);
      String text = charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.substring(text.startsWith("\ufeff") ? 1 : 0)
          .replace("\r\n", "\n")
          .replace('\r', '\n');
    } catch (CharacterCodingException e) {
      throw new UsageException(name + " is neither UTF-8 nor UTF-16; save it as UTF-8", e);
    } catch (IOException e) {
      throw new UsageException("cannot read " + name + ": " + Wording.cause(e), e);
    }
  }

  /** The formats start with an ASCII character, so a zero byte gives UTF-16 away. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    if (bytes[0] == 0 || (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff)) {
      return StandardCharsets.UTF_16BE;
    }
    if (bytes[1] == 0 || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe)) {
      return StandardCharsets.UTF_16LE;
    }
    return UTF_8;
  }
}
