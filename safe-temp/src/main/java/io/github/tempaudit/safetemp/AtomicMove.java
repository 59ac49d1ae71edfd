package io.github.tempaudit.safetemp;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.Stream;

/**
 * Gives a finished file or tree its final name in one step, so that no reader sees part of it. The
 * source may still exist afterwards. On failure neither it nor the target has changed.
 */
@SuppressWarnings("try") // A guard or a claim only has to be open meanwhile.
final class AtomicMove {
  interface Rename {
    void toTarget(Path source) throws IOException;
  }

  private AtomicMove() {}

  /** Resolves the target's directory. A link at the target itself is replaced, never followed. */
  static Path fileTarget(Path target) throws IOException {
    requireReplaceable(target);
    return Platform.inRealParent(target);
  }

  /** Resolves the directory of a target that must not exist. */
  static Path freeTarget(Path target) throws IOException {
    if (Files.exists(target, NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(
          target.toString(), null, "exists; give a new name, or remove it with Temp.deleteTree()");
    }
    return Platform.inRealParent(target);
  }

  static void publishFile(Path source, Path target, boolean overwrite) throws IOException {
    Stat.requireFile(source);
    publish(source, target, file -> rename(file, target, overwrite));
  }

  static void publishTree(Path source, Path target) throws IOException {
    if (target.getFileSystem().provider().getScheme().equals("jar")) {
      // It would rename the directory's own entry and leave those below it behind.
      throw new AtomicMoveNotSupportedException(
          source.toString(), target.toString(), "zipfs cannot rename a directory; copy the files");
    }
    // To remove a copy at exit could publish half of it, since this thread runs on.
    try (Closeable guard = ExitGuard.waiting()) {
      publish(source, target, tree -> renameTree(tree, target));
    }
  }

  /** Moves a file within one device, and makes its content and its new name outlast a crash. */
  static void rename(Path source, Path target, boolean overwrite) throws IOException {
    Platform.syncFile(source);
    if (overwrite) {
      requireReplaceable(target);
      Files.move(source, target, ATOMIC_MOVE, REPLACE_EXISTING);
    } else {
      link(source, target);
    }
    Platform.syncDirectory(requireNonNull(target.getParent()));
  }

  /** Copies {@code source} into a private directory in {@code parent}, to be renamed from there. */
  static void withCopy(Path source, Path parent, Rename rename) throws IOException {
    Path directory = Naming.HIDDEN.next(parent);
    Path copy = Naming.DEFAULT.next(directory);
    try (Closeable guard = ExitGuard.deleting(directory, copy)) {
      // Unchecked, because the caller chose this file system for the data, permissions or not.
      PrivateDirectory staging = PrivateDirectory.createUnchecked(directory);
      try {
        OwnerOnly.admitOwner(directory);
        TreeCopy.copy(source, copy);
        rename.toTarget(copy);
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
  }

  private static void publish(Path source, Path target, Rename rename) throws IOException {
    if (source.getFileSystem().equals(target.getFileSystem())) {
      try {
        rename.toTarget(source);
        return;
      } catch (AtomicMoveNotSupportedException e) {
        // The target may be on another device.
      }
    }
    withCopy(source, requireNonNull(target.getParent()), rename);
  }

  private static void requireReplaceable(Path target) throws IOException {
    Stat found = Stat.ifPresent(target);
    if (found != null && found.kind != Stat.Kind.FILE && found.kind != Stat.Kind.LINK) {
      throw new FileAlreadyExistsException(
          target.toString(),
          null,
          found.kind == Stat.Kind.DIRECTORY
              ? "is a directory; give the path of the file itself"
              : "is a device, pipe or socket; write to it directly");
    }
  }

  /** A rename cannot refuse an existing target in the same step; a hard link can. */
  private static void link(Path source, Path target) throws IOException {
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

  private static void renameTree(Path source, Path target) throws IOException {
    syncTree(source);
    try (Closeable claim = NameClaim.take(target)) {
      freeTarget(target);
      Files.move(source, target, ATOMIC_MOVE);
    } catch (FileSystemException e) {
      // Other code may have taken the name, and that gets the same exception however late it came.
      freeTarget(target);
      throw e;
    }
    Platform.syncDirectory(requireNonNull(target.getParent()));
  }

  private static void syncTree(Path top) throws IOException {
    try (Stream<Path> tree = Files.walk(top)) {
      for (Iterator<Path> entries = tree.iterator(); entries.hasNext(); ) {
        Path entry = entries.next();
        Stat.Kind kind = Stat.of(entry).kind;
        if (kind == Stat.Kind.FILE) {
          Platform.syncFile(entry);
        } else if (kind == Stat.Kind.DIRECTORY) {
          Platform.syncDirectory(entry);
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
