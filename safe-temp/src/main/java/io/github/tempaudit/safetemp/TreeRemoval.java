package io.github.tempaudit.safetemp;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * One removal of one tree.
 *
 * <p>A directory that lies too deep is not entered but renamed into the top of the tree, and
 * removed from there. That bounds the stack, the open descriptors and the length of every path.
 */
final class TreeRemoval {
  private static final int MAX_DEPTH = 16;
  // At three bytes a character, this leaves room for one more name in the 1,024 bytes of macOS.
  private static final int MAX_PATH_LENGTH = 250;
  // An entry that changes under us is tried again, but a busy writer must not hold us for ever.
  private static final int ATTEMPTS = 8;

  private final Failures failures = new Failures();
  private final Deque<Path> liftedToTop = new ArrayDeque<>();
  private @Nullable Directory top;

  private TreeRemoval() {}

  /** Removes an entry and all below it. The mode of {@code parent} is never changed. */
  static void remove(Directory parent, Path name) throws IOException {
    TreeRemoval removal = new TreeRemoval();
    removal.removeEntry(parent, name, 0);
    removal.failures.throwIfAny(parent.path.resolve(name));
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
    if (!Directory.isPlainDirectory(parent.attributes(name))) {
      parent.deleteFile(name);
    } else if (isTooDeep(parent, name, depth)) {
      lift(parent, name, unlock);
    } else {
      int failuresBefore = failures.count();
      try (Directory directory = unlock ? parent.openUnlocking(name) : parent.open(name)) {
        empty(directory, depth);
      }
      if (failures.count() == failuresBefore) {
        parent.deleteDirectory(name);
      }
    }
  }

  private void empty(Directory directory, int depth) throws IOException {
    if (depth == 0) {
      top = directory;
    }
    for (Path name : directory.names()) {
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

  /** Exceptions from a handle carry the last name at most; the caller needs the whole path. */
  private static IOException naming(Path path, IOException cause) {
    String reason =
        cause instanceof FileSystemException
            ? ((FileSystemException) cause).getReason()
            : cause.getMessage();
    IOException failure =
        new FileSystemException(
            path.toString(), null, reason != null ? reason : cause.getClass().getSimpleName());
    failure.initCause(cause);
    return failure;
  }
}
