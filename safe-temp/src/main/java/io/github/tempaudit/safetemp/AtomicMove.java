package io.github.tempaudit.safetemp;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Gives a finished file its final name in one step, so that no reader sees part of it. */
final class AtomicMove {
  private AtomicMove() {}

  /** Resolves the target's directory. A link at the target itself is replaced, never followed. */
  static Path realTarget(Path target) throws IOException {
    Path absolute = target.toAbsolutePath();
    Path parent = absolute.getParent();
    if (parent == null || Files.isDirectory(absolute, NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(
          target.toString(), null, "is a directory; give the path of the file itself");
    }
    return parent.toRealPath().resolve(absolute.getFileName());
  }

  /** The source may still exist afterwards. On failure neither it nor the target has changed. */
  static void publish(Path source, Path target, boolean overwrite) throws IOException {
    if (!Files.readAttributes(source, BasicFileAttributes.class, NOFOLLOW_LINKS).isRegularFile()) {
      throw new FileSystemException(source.toString(), null, "is no longer a regular file");
    }
    if (!source.getFileSystem().equals(target.getFileSystem())
        || !publishInPlace(source, target, overwrite)) {
      publishCopy(source, target, overwrite);
    }
  }

  /** Returns false if the target may be on another device. */
  private static boolean publishInPlace(Path source, Path target, boolean overwrite)
      throws IOException {
    try {
      rename(source, target, overwrite);
      return true;
    } catch (AtomicMoveNotSupportedException e) {
      return false;
    }
  }

  private static void publishCopy(Path source, Path target, boolean overwrite) throws IOException {
    // Unchecked, because the caller chose this file system for the data, permissions or not.
    PrivateDirectory staging =
        PrivateDirectory.createUnchecked(
            TempOptions.defaults().root(requireNonNull(target.getParent())).prefix(".tmp-"));
    try {
      Path copy = Files.copy(source, staging.path.resolve("copy"), COPY_ATTRIBUTES, NOFOLLOW_LINKS);
      if (!source.getFileSystem().equals(copy.getFileSystem()) && OwnerOnly.hasModes(copy)) {
        Files.setPosixFilePermissions(
            copy, OwnerOnly.hasModes(source) ? OwnerOnly.modeOf(source) : OwnerOnly.FILE_MODE);
      }
      rename(copy, target, overwrite);
    } catch (IOException | RuntimeException | Error e) {
      Failures.closeAfter(e, staging::remove);
      throw e;
    }
    try {
      staging.remove();
    } catch (IOException e) {
      // The target is in place, so the move must not look failed.
      Failures.warn(e);
    }
  }

  private static void rename(Path source, Path target, boolean overwrite) throws IOException {
    flush(source);
    if (overwrite) {
      Files.move(source, target, ATOMIC_MOVE, REPLACE_EXISTING);
      return;
    }
    // A rename cannot refuse an existing target in the same step; a hard link can.
    try {
      Files.createLink(target, source);
    } catch (FileAlreadyExistsException | AccessDeniedException | NoSuchFileException e) {
      throw e;
    } catch (FileSystemException | UnsupportedOperationException e) {
      // Java has no exception of its own for a link across devices.
      IOException failure =
          new AtomicMoveNotSupportedException(
              source.toString(),
              target.toString(),
              "persistNew() needs a hard link, which failed: " + e.getMessage());
      failure.initCause(e);
      throw failure;
    }
  }

  /** Without this, a crash could leave the new name on disk and the content not. */
  private static void flush(Path file) throws IOException {
    // POSIX syncs through any descriptor, also of a read-only file; Windows wants a writable one.
    try (FileChannel channel = FileChannel.open(file, OwnerOnly.hasModes(file) ? READ : WRITE)) {
      channel.force(true);
    } catch (AccessDeniedException e) {
      // The file's own permissions forbid it. The move is still atomic for every reader.
    }
  }
}
