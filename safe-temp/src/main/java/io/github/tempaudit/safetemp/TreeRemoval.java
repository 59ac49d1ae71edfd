package io.github.tempaudit.safetemp;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One removal of one tree.
 *
 * <p>A directory that lies too deep is not entered but renamed into the top of the tree, and
 * removed from there. That bounds the stack, the open descriptors and the length of every path.
 */
final class TreeRemoval {
  private static final String MOUNTED =
      "a file system is mounted there and was left alone; unmount it";

  private static final int MAX_DEPTH = 16;
  // At three bytes a character, this leaves room for one more name in the 1,024 bytes of macOS.
  private static final int MAX_PATH_LENGTH = 250;
  // An entry that changes under us is tried again, but a busy writer must not hold us for ever.
  private static final int ATTEMPTS = 8;

  private final Failures failures = new Failures();
  private final Deque<Path> liftedToTop = new ArrayDeque<>();
  private final @Nullable Object topKey;
  private @Nullable Directory top;

  private TreeRemoval(@Nullable Object topKey) {
    this.topKey = topKey;
  }

  /** Removes an entry of a real directory. With a {@code key}, no other entry of that name goes. */
  static void remove(Path path, @Nullable Object key) throws IOException {
    try (Directory parent = Directory.at(requireNonNull(path.getParent()))) {
      remove(parent, path.getFileName(), key);
    } catch (NoSuchFileException | NotDirectoryException e) {
      // The parent is gone, and the entry with it.
    }
  }

  /** Removes an entry and all below it. The mode of {@code parent} is never changed. */
  static void remove(Directory parent, Path name, @Nullable Object key) throws IOException {
    TreeRemoval removal = new TreeRemoval(key);
    removal.removeEntry(parent, name, 0);
    removal.failures.throwIfAny("remove", parent.path.resolve(name));
  }

  /** A removal finds the mounts below its top by itself, but trusts its caller about the top. */
  static void refuseMountPoint(Path top) throws IOException {
    if (Platform.isMountPoint(top)) {
      throw new IOException("could not remove " + top + ": " + MOUNTED);
    }
  }

  private void removeEntry(Directory parent, Path name, int depth) {
    boolean denied = false;
    for (int attempt = 1; ; attempt++) {
      try {
        if (denied && depth > 0) {
          parent.setMode(OwnerOnly.DIRECTORY_MODE);
        }
        attemptRemoval(parent, name, depth, denied);
        return;
      } catch (NoSuchFileException alreadyGone) {
        return;
      } catch (IOException e) {
        if (attempt == ATTEMPTS) {
          failures.add(naming(parent.path.resolve(name), e));
          return;
        }
        denied |= e instanceof AccessDeniedException;
      }
    }
  }

  /** With {@code unlock}, the caller has closed {@code parent} to other users, if it is ours. */
  private void attemptRemoval(Directory parent, Path name, int depth, boolean unlock)
      throws IOException {
    BasicFileAttributes attributes = parent.attributes(name);
    Object wanted = depth == 0 ? topKey : null;
    if (wanted != null && !wanted.equals(attributes.fileKey())) {
      return;
    }
    if (!Directory.isPlainDirectory(attributes)) {
      parent.deleteFile(name);
    } else if (!isTooDeep(parent, name, depth)) {
      int failuresBefore = failures.count();
      try (Directory directory = unlock ? parent.openUnlocking(name) : parent.open(name)) {
        if (wanted != null && !wanted.equals(directory.identity())) {
          return;
        }
        List<Path> names = directory.names();
        if (depth > 0 && deleteIfEmpty(parent, name)) {
          return;
        }
        empty(directory, names, depth);
      }
      if (failures.count() == failuresBefore) {
        parent.deleteDirectory(name);
      }
    } else if (parent.isHandle() || Platform.isNative(parent.path)) {
      lift(parent, name, unlock);
    } else {
      removeInPlace(parent.path.resolve(name));
    }
  }

  /**
   * Throws for a mount point, which the system refuses as busy before it looks inside. Unlike a
   * comparison of devices, this also finds a bind mount.
   */
  private static boolean deleteIfEmpty(Directory parent, Path name) throws IOException {
    try {
      parent.deleteDirectory(name);
      return true;
    } catch (DirectoryNotEmptyException e) {
      return false;
    }
  }

  private void empty(Directory directory, List<Path> names, int depth) {
    if (depth == 0) {
      top = directory;
    }
    for (Path name : names) {
      removeEntry(directory, name, depth + 1);
    }
    while (depth == 0 && !liftedToTop.isEmpty()) {
      removeEntry(directory, liftedToTop.pop(), 1);
    }
  }

  private static boolean isTooDeep(Directory parent, Path name, int depth) {
    return depth > MAX_DEPTH
        || (depth > 1 && parent.path.resolve(name).toString().length() > MAX_PATH_LENGTH);
  }

  private void lift(Directory parent, Path name, boolean unlock) throws IOException {
    Directory target = requireNonNull(top);
    if (unlock) {
      target.setMode(OwnerOnly.DIRECTORY_MODE);
      // A directory must be writable to change parents, because its ".." entry changes.
      try (Directory moving = parent.openUnlocking(name)) {
        moving.setMode(OwnerOnly.DIRECTORY_MODE);
      }
    }
    Path newName = target.unguessableName();
    parent.move(name, target, newName);
    liftedToTop.push(newName);
  }

  /** A provider such as zipfs cannot rename a tree, and has no limit on a path's length. */
  private static void removeInPlace(Path deep) throws IOException {
    List<Path> directories = new ArrayList<>(Collections.singleton(deep));
    for (int i = 0; i < directories.size(); i++) {
      Directory directory = new PathDirectory(directories.get(i));
      for (Path name : directory.names()) {
        if (Directory.isPlainDirectory(directory.attributes(name))) {
          directories.add(directory.path.resolve(name));
        } else {
          directory.deleteFile(name);
        }
      }
    }
    Collections.reverse(directories);
    for (Path directory : directories) {
      Files.delete(directory);
    }
  }

  /** Exceptions from a handle carry the last name at most; the caller needs the whole path. */
  private static IOException naming(Path path, IOException cause) {
    String reason =
        cause instanceof FileSystemException
            ? ((FileSystemException) cause).getReason()
            : cause.getMessage();
    if (Platform.isMountPoint(path)) {
      reason = MOUNTED;
    }
    IOException failure =
        new FileSystemException(
            path.toString(), null, reason != null ? reason : cause.getClass().getSimpleName());
    failure.initCause(cause);
    return failure;
  }
}
