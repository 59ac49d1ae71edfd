package io.github.tempaudit.core.source;

import io.github.tempaudit.core.paths.PathText;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;

/** A buffer that holds the bytes of one file after another, for one thread. */
public final class SourceBytes {
  private byte[] bytes = new byte[0];
  private int length;

  /** Replaces the content with the entry's. */
  public void read(SourceEntry entry) throws UnreadableSourceException {
    Supplier<byte[]> content = entry.content();
    if (content == null) {
      read(entry.path());
    } else {
      byte[] given = content.get();
      bytes = Arrays.copyOf(given, given.length + 1);
      length = given.length;
    }
  }

  /** Replaces the content with the file's. */
  public void read(Path path) throws UnreadableSourceException {
    length = 0;
    boolean fits;
    try (InputStream in = open(path)) {
      fits = fill(in);
    } catch (IOException e) {
      throw new UnreadableSourceException(e);
    }
    if (!fits) {
      throw new UnreadableSourceException(
          "larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB; split or exclude it");
    }
  }

  /** The buffer itself, valid up to {@link #length} and until the next read. */
  public byte[] array() {
    return bytes;
  }

  public int length() {
    return length;
  }

  private boolean fill(InputStream in) throws IOException {
    while (length <= Limits.FILE_BYTES) {
      // Asking for the size takes system calls, so it waits until the buffer is full.
      if (length == bytes.length) {
        long expected = (long) length + in.available();
        if (expected > Limits.FILE_BYTES) {
          return false;
        }
        bytes =
            Arrays.copyOf(
                bytes, (int) Math.min(Math.max(expected, 2L * length), Limits.FILE_BYTES) + 1);
      }
      int count = in.read(bytes, length, bytes.length - length);
      if (count < 0) {
        return true;
      }
      length += count;
    }
    return false;
  }

  /** A plain stream is quicker in a cold JVM, but it cannot open names the locale cannot spell. */
  private static InputStream open(Path path) throws IOException {
    if (!path.getFileSystem().equals(FileSystems.getDefault())
        || !PathText.isPlain(path.toString())) {
      return Files.newInputStream(path);
    }
    try {
      return new FileInputStream(path.toFile());
    } catch (FileNotFoundException e) {
      return Files.newInputStream(path); // Fails again, with an exception that tells why.
    }
  }
}
