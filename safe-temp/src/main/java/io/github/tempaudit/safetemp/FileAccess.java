package io.github.tempaudit.safetemp;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import io.github.tempaudit.safetemp.Temp.PathFunction;
import java.io.IOException;
import java.nio.channels.Channel;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One way to open an existing file, never through a link. */
final class FileAccess<T extends Channel> {
  // Unlike a stream made from a channel, the JDK's own survives an interrupt, from Java 11 on.
  static final FileAccess<EntryInput> INPUT =
      new FileAccess<>(
          false,
          file -> new EntryInput(Files.newInputStream(file, Platform.notFollowing(file, READ))));
  static final FileAccess<EntryOutput> OUTPUT = new FileAccess<>(true, FileAccess::openEmptied);
  static final FileAccess<FileChannel> CHANNEL =
      new FileAccess<>(
          true, file -> FileChannel.open(file, Platform.notFollowing(file, READ, WRITE)));

  final boolean writes;
  private final PathFunction<T, IOException> opening;

  private FileAccess(boolean writes, PathFunction<T, IOException> opening) {
    this.writes = writes;
    this.opening = opening;
  }

  T open(Path file) throws IOException {
    return opening.apply(file);
  }

  /**
   * Opens a file in a private directory even if the mode that it was given at creation forbids it,
   * as the descriptor that creates a file may.
   */
  T open(Path file, @Nullable Set<PosixFilePermission> initialMode) throws IOException {
    try {
      return open(file);
    } catch (AccessDeniedException e) {
      if (!OwnerOnly.hasModes(file) || !OwnerOnly.modeOf(file).equals(initialMode)) {
        throw e;
      }
    }
    Files.setPosixFilePermissions(file, OwnerOnly.FILE_MODE);
    try {
      return open(file);
    } finally {
      Files.setPosixFilePermissions(file, initialMode);
    }
  }

  /**
   * ext4 starts writing a truncated file to disk when it is closed, even if it was empty before.
   */
  private static EntryOutput openEmptied(Path file) throws IOException {
    OpenOption[] options =
        Files.size(file) == 0
            ? Platform.notFollowing(file, WRITE)
            : Platform.notFollowing(file, WRITE, TRUNCATE_EXISTING);
    return new EntryOutput(file, Files.newOutputStream(file, options));
  }
}
