package io.github.tempaudit.core.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.safetemp.TempDir;
import io.github.tempaudit.safetemp.TempOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a file so that a reader sees the old content or the new, and never a part. */
public final class AtomicFile {
  private AtomicFile() {}

  /**
   * Writes UTF-8 text, creating missing directories. A new file gets the permissions that the umask
   * gives, and an existing one keeps its own.
   *
   * @throws UsageException if it cannot be written; the old content is then still there
   */
  public static void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  /** Like {@link #write(Path, String)}, for content in any encoding. */
  public static void write(Path file, byte[] bytes) {
    try {
      if (Files.isDirectory(file)) {
        throw new UsageException("cannot write " + file + ": it is a directory; name a file");
      } else if (isStream(file)) {
        Files.write(file, bytes, StandardOpenOption.APPEND);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), bytes, null);
      }
    } catch (IOException e) {
      throw new UsageException("cannot write " + file + ": " + Wording.cause(e), e);
    }
  }

  /**
   * Replaces a file's content unless it is no longer the expected one, and tells whether it did.
   * The file keeps its permissions.
   */
  public static boolean swap(Path file, byte[] expected, byte[] bytes) throws IOException {
    return replace(file, bytes, expected);
  }

  /** A device, a pipe or an inherited descriptor, which a rename would destroy or bypass. */
  private static boolean isStream(Path file) {
    return Files.exists(file)
        && (!Files.isRegularFile(file)
            || Stream.of("/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd")
                .anyMatch(file::startsWith));
  }

  private static boolean replace(Path file, byte[] bytes, byte @Nullable [] expected)
      throws IOException {
    Path directory = Objects.requireNonNull(file.getParent());
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    // A TempFile would leave the result readable by its owner alone.
    try (TempDir drafts =
        TempDir.create(TempOptions.defaults().root(directory).prefix(".tempaudit-"))) {
      Path draft = drafts.resolve("draft");

      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        keepPermissions(file, draft);
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        while (rest.hasRemaining()) {
          channel.write(rest);
        }
        channel.force(false);
      }
      if (expected != null && !Arrays.equals(expected, Files.readAllBytes(file))) {
        return false;
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      return true;
    }
  }

  private static void keepPermissions(Path from, Path to) throws IOException {
    if (Files.exists(from)
        && Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
      PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
      PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
      view.setPermissions(old.permissions());
      try {
        view.setGroup(old.group());
        view.setOwner(old.owner());
      } catch (FileSystemException e) {
        // Only root may give a file away; anyone else's rewrite becomes their own, as in an editor.
      }
    }
  }
}
