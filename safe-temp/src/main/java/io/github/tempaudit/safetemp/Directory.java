package io.github.tempaudit.safetemp;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SecureDirectoryStream;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** An open directory. Its operations take the name of an entry and do not follow links. */
abstract class Directory implements Closeable {
  /** Where the directory was when it was opened. */
  final Path path;

  Directory(Path path) {
    this.path = path;
  }

  /** Opens a directory by handle where the platform and the directory's permissions allow it. */
  @SuppressWarnings("StreamResourceLeak") // The result owns the stream.
  static Directory at(Path path) throws IOException {
    DirectoryStream<Path> stream;
    try {
      stream = Files.newDirectoryStream(path);
    } catch (AccessDeniedException e) {
      // A shared root may be writable without being readable.
      return new PathDirectory(path);
    }
    return of(path, stream);
  }

  /** Takes ownership of {@code stream}. */
  static Directory of(Path path, DirectoryStream<Path> stream) throws IOException {
    if (stream instanceof SecureDirectoryStream) {
      return new HandleDirectory(path, (SecureDirectoryStream<Path>) stream);
    }
    stream.close();
    return new PathDirectory(path);
  }

  /** A Windows junction says that it is a directory and no symbolic link, but is "other" too. */
  static boolean isPlainDirectory(BasicFileAttributes attributes) {
    return attributes.isDirectory() && !attributes.isSymbolicLink() && !attributes.isOther();
  }

  /** Returns a value that differs when {@code path} comes to mean another directory. */
  static Object identityOf(Path path) throws IOException {
    Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    return key != null ? key : path.toRealPath();
  }

  static List<Path> namesIn(DirectoryStream<Path> stream) throws IOException {
    List<Path> names = new ArrayList<>();
    try {
      for (Path entry : stream) {
        names.add(entry.getFileName());
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return names;
  }

  /** Returns what {@link #identityOf} gives for this directory. */
  abstract Object identity() throws IOException;

  /** Whether the operations hold whatever happens to the path. */
  abstract boolean isHandle();

  /** Lists the entries. Call it at most once. */
  abstract List<Path> names() throws IOException;

  abstract BasicFileAttributes attributes(Path name) throws IOException;

  /** Opens an entry that {@link #attributes} showed to be a plain directory. */
  abstract Directory open(Path name) throws IOException;

  abstract void deleteFile(Path name) throws IOException;

  abstract void deleteDirectory(Path name) throws IOException;

  /** Renames an entry into this directory, or into another one of the same tree. */
  abstract void move(Path name, Directory target, Path newName) throws IOException;

  /** Sets this directory's own mode, where there are modes. */
  abstract void setMode(Set<PosixFilePermission> mode) throws IOException;

  final Path unguessableName() {
    return Naming.DEFAULT.next(path).getFileName();
  }

  /** Opens an entry even if its mode forbids reading. Other users must be unable to replace it. */
  final Directory openUnlocking(Path name) throws IOException {
    try {
      return open(name);
    } catch (AccessDeniedException e) {
      if (!OwnerOnly.hasModes(path)) {
        throw e;
      }
      unlock(name);
      return open(name);
    }
  }

  /**
   * An unreadable directory yields no handle, and Java's only other chmod goes by path and follows
   * links. So the entry first gets a name that exists nowhere else: a link swapped in at its old
   * name, or at any directory above, then leads the chmod to nothing.
   */
  private void unlock(Path name) throws IOException {
    Path hidden = unguessableName();
    move(name, this, hidden);
    try {
      if (isPlainDirectory(attributes(hidden))) {
        Files.setPosixFilePermissions(path.resolve(hidden), OwnerOnly.DIRECTORY_MODE);
      }
    } finally {
      move(hidden, this, name);
    }
  }
}
