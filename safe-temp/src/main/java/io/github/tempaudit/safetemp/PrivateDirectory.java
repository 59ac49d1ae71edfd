package io.github.tempaudit.safetemp;

import static java.nio.file.StandardOpenOption.READ;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A directory that this library made: how it comes to be, is known again, and goes. */
final class PrivateDirectory {
  private static final int WRITABLE_BY_OTHERS = 0022;

  final Path path;
  private final Stat made;
  private final boolean fixedName;

  /** What stays open for as long as the directory is owned. */
  private final @Nullable Closeable hold;

  private PrivateDirectory(Path path, Stat made, boolean fixedName, @Nullable Closeable hold) {
    this.path = path;
    this.made = made;
    this.fixedName = fixedName;
    this.hold = hold;
  }

  /** Creates a directory and checks its place and permissions. On failure nothing is left. */
  static PrivateDirectory create(TempOptions options) throws IOException {
    if (options.sweepable && (options.naming.isFixed() || options.onlyIfEmpty)) {
      throw new IllegalArgumentException(
          "a sweepable() directory cannot have a name() or be removeOnlyIfEmpty()");
    }
    return options.naming.create(
        options.location.resolve(), options.tries, path -> createAt(path, options));
  }

  /** Creates a directory that is as private as its file system cares to make it. */
  static PrivateDirectory createUnchecked(Path path) throws IOException {
    return new PrivateDirectory(path, Stat.of(OwnerOnly.createDirectory(path)), false, null);
  }

  private static PrivateDirectory createAt(Path path, TempOptions options) throws IOException {
    Closeable lock = options.sweepable ? SweepLock.acquire(path) : null;
    boolean created = false;
    try {
      OwnerOnly.createDirectory(path);
      created = true;
      options.location.confirm(path);
      Set<PosixFilePermission> mode =
          options.mode != null ? options.mode : OwnerOnly.DIRECTORY_MODE;
      Stat made = Stat.of(path);
      if (!OwnerOnly.hasModes(path) || (made.mode & 0777) != Stat.bitsOf(mode)) {
        OwnerOnly.enforce(path, mode);
        made = Stat.of(path);
      }
      boolean fixed = options.naming.isFixed();
      return new PrivateDirectory(path, made, fixed, fixed ? pin(path) : lock);
    } catch (IOException | RuntimeException | Error e) {
      if (created) {
        // Not recursive: the path may be the very thing that has just proved unreliable.
        Failures.closeAfter(e, () -> Files.deleteIfExists(path));
      }
      if (lock != null) {
        Failures.closeAfter(e, lock);
      }
      throw e;
    }
  }

  /**
   * A fixed name is made again and again, and ext4 gives the next directory the key of a deleted
   * one. It cannot while that one is open.
   */
  private static @Nullable Closeable pin(Path path) throws IOException {
    try {
      return Platform.isNative(path) ? FileChannel.open(path, READ) : null;
    } catch (AccessDeniedException e) {
      // Windows opens no directory, and POSIX no unreadable one.
      return null;
    }
  }

  /**
   * Throws unless the path still means this directory. A key can be reused, so a write also wants
   * the same owner, and no writer who was not admitted at creation.
   */
  void requireOwn(boolean toWrite) throws IOException {
    Stat now = Stat.of(path);
    if (!isOwn(now)) {
      throw new FileSystemException(
          path.toString(),
          null,
          "was replaced by "
              + (now.kind == Stat.Kind.DIRECTORY ? "another directory" : "a link or a file")
              + "; create a new entry");
    }
    if (toWrite && !isAsClosedAsMade(now)) {
      throw new FileSystemException(
          path.toString(),
          null,
          "was replaced or opened to other users; to share an entry, create it with mode()");
    }
  }

  /** Lets go of the directory, which stays on disk. */
  void disown() {
    try {
      release();
    } catch (IOException e) {
      throw new UncheckedIOException("could not keep " + path + ": " + e.getMessage(), e);
    }
  }

  void remove() throws IOException {
    if (findOwn() != null) {
      TreeRemoval.remove(path, made.key);
    }
    release();
  }

  /** Like {@link #remove}, and quick if the directory holds {@code file} alone. */
  void removeAround(Path file, boolean fixedFileName) throws IOException {
    Stat now = findOwn();
    // By path is safe for a name that exists nowhere else: a swapped link leads to nothing.
    if (now != null && (fixedFileName || !isAsClosedAsMade(now) || !deleteByPath(file))) {
      TreeRemoval.remove(path, made.key);
    }
    release();
  }

  void removeIfEmpty() throws IOException {
    if (findOwn() != null) {
      try (Directory parent = Directory.at(requireNonNull(path.getParent()))) {
        parent.deleteDirectory(path.getFileName());
      } catch (NoSuchFileException e) {
        // Already gone.
      } catch (DirectoryNotEmptyException e) {
        // From a handle, the exception names no path.
        throw new DirectoryNotEmptyException(path.toString());
      }
    }
    release();
  }

  /** Removes a directory that the same user has made under this one's random name. */
  void removeRecreated() throws IOException {
    Stat now = look();
    if (now != null && now.kind == Stat.Kind.DIRECTORY && now.hasOwnerOf(made)) {
      TreeRemoval.remove(path, now.key);
    }
  }

  private boolean deleteByPath(Path file) {
    try {
      Files.deleteIfExists(file);
      Files.delete(path);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Only root can give a directory away, so for anyone else a new owner means a new directory. */
  private boolean isOwn(Stat now) {
    return now.isSameEntry(made) && (now.hasOwnerOf(made) || made.belongsToRoot());
  }

  private boolean isAsClosedAsMade(Stat now) {
    return now.hasOwnerOf(made) && (now.mode & ~made.mode & WRITABLE_BY_OTHERS) == 0;
  }

  /** Returns the directory as it is now, or null if it is gone and there is nothing to remove. */
  private @Nullable Stat findOwn() throws IOException {
    Stat now = look();
    if (now == null || isOwn(now)) {
      return now;
    }
    for (Path above = path.getParent(); above != null; above = above.getParent()) {
      if (Files.isSymbolicLink(above)) {
        throw new IOException(
            "could not remove " + path + ": " + above + " was replaced by a link");
      }
    }
    TreeRemoval.refuseMountPoint(path);
    if (fixedName) {
      // That the name has a new holder is nothing unusual.
      return null;
    }
    if (now.kind == Stat.Kind.LINK && now.hasOwnerOf(made)) {
      Files.deleteIfExists(path);
    } else {
      Failures.warn("left " + path + " alone: it is not the directory that was created there");
    }
    return null;
  }

  private @Nullable Stat look() throws IOException {
    try {
      return Stat.ifPresent(path);
    } catch (FileSystemException e) {
      if (e instanceof AccessDeniedException
          || Files.isDirectory(requireNonNull(path.getParent()))) {
        throw e;
      }
      // A file has taken the place of a directory above.
      return null;
    }
  }

  private void release() throws IOException {
    if (hold != null) {
      hold.close();
    }
  }
}
