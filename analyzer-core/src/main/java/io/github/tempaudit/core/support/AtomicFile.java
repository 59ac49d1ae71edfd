package io.github.tempaudit.core.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.safetemp.Temp;
import io.github.tempaudit.safetemp.TempDir;
import io.github.tempaudit.safetemp.TempOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a file so that a reader sees the old content or the new, and never a part. */
public final class AtomicFile {
  private static final String DRAFT = "draft";

  /** A draft's directory is named after the process that writes it. */
  private static final String PREFIX = ".tempaudit-";

  private static final Pattern WRITER = Pattern.compile("\\.tempaudit-([0-9]{1,18})-.*");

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
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), bytes);
      }
    } catch (IOException e) {
      throw new UsageException("cannot write " + file + ": " + Wording.cause(e), e);
    }
  }

  /**
   * Replaces a file's content unless it is no longer the expected one, and tells whether it did.
   * The file keeps its permissions, owner, group and extended attributes.
   *
   * @throws FileSystemException if they cannot be kept, or if the file has other hard links
   */
  public static boolean swap(Path file, byte[] expected, byte[] bytes) throws IOException {
    try (TempDir drafts = draftsBeside(file)) {
      Path draft = drafts.resolve(DRAFT);
      Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES);
      fill(draft, bytes, StandardOpenOption.TRUNCATE_EXISTING);
      FileIdentity.requireKept(file, draft);
      if (!Arrays.equals(expected, Files.readAllBytes(file))) {
        return false;
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      return true;
    }
  }

  /** Removes what killed runs left in a directory. Anything but a lone draft is not touched. */
  public static void removeAbandonedDrafts(Path directory) {
    try (DirectoryStream<Path> found = Files.newDirectoryStream(directory, PREFIX + "*")) {
      for (Path drafts : found) {
        if (isAbandoned(drafts)) {
          Files.deleteIfExists(drafts.resolve(DRAFT));
          Files.deleteIfExists(drafts);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A draft that stays does no harm, and a later run tries again.
    }
  }

  private static boolean isAbandoned(Path drafts) throws IOException {
    Matcher writer = WRITER.matcher(drafts.getFileName().toString());
    if (!Files.isDirectory(drafts, LinkOption.NOFOLLOW_LINKS)
        || (writer.matches() && ProcessHandle.of(Long.parseLong(writer.group(1))).isPresent())) {
      return false;
    }
    try (Stream<Path> content = Files.list(drafts)) {
      return content.allMatch(entry -> entry.endsWith(DRAFT));
    }
  }

  /** A device, a pipe or an inherited descriptor, which a rename would destroy or bypass. */
  private static boolean isStream(Path file) {
    return Files.exists(file)
        && (!Files.isRegularFile(file)
            || Stream.of("/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd")
                .anyMatch(file::startsWith));
  }

  private static void replace(Path file, byte[] bytes) throws IOException {
    Path directory = Objects.requireNonNull(file.getParent());
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    if (Files.getFileAttributeView(directory, PosixFileAttributeView.class) == null) {
      // On Windows a file keeps the access list that it inherited where it was made.
      Temp.replace(file, out -> out.write(bytes));
      return;
    }
    try (TempDir drafts = draftsBeside(file)) {
      Path draft = drafts.resolve(DRAFT);
      fill(draft, bytes, StandardOpenOption.CREATE_NEW);
      keepPermissions(file, draft);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** A TempFile would leave the result readable by its owner alone. */
  private static TempDir draftsBeside(Path file) throws IOException {
    return TempDir.create(
        TempOptions.defaults()
            .root(Objects.requireNonNull(file.getParent()))
            .prefix(PREFIX + ProcessHandle.current().pid() + "-")
            .removeAtExit());
  }

  private static void fill(Path draft, byte[] bytes, StandardOpenOption how) throws IOException {
    try (FileChannel channel = FileChannel.open(draft, how, StandardOpenOption.WRITE)) {
      ByteBuffer rest = ByteBuffer.wrap(bytes);
      while (rest.hasRemaining()) {
        channel.write(rest);
      }
      channel.force(false);
    }
  }

  private static void keepPermissions(Path from, Path to) throws IOException {
    if (Files.exists(from)) {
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
