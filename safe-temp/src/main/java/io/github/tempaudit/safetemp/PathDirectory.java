package io.github.tempaudit.safetemp;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.DosFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Set;

/**
 * A directory reached by path, where no handle is to be had. Each step looks before it acts, so it
 * relies on the tree being closed to other users.
 */
final class PathDirectory extends Directory {
  PathDirectory(Path path) {
    super(path);
  }

  @Override
  Object identity() throws IOException {
    return identityOf(path);
  }

  @Override
  boolean isHandle() {
    return false;
  }

  @Override
  List<Path> names() throws IOException {
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(path)) {
      requirePlainDirectory(path);
      return namesIn(stream);
    }
  }

  @Override
  BasicFileAttributes attributes(Path name) throws IOException {
    return Files.readAttributes(path.resolve(name), BasicFileAttributes.class, NOFOLLOW_LINKS);
  }

  /** Returns a handle if the entry offers one, as it does below a root that is just unreadable. */
  @Override
  @SuppressWarnings("StreamResourceLeak") // The result owns the stream.
  Directory open(Path name) throws IOException {
    Path child = path.resolve(name);
    Object key = requirePlainDirectory(child).fileKey();
    Directory opened = of(child, Files.newDirectoryStream(child));
    try {
      if (!opened.identity().equals(key != null ? key : child)) {
        throw new FileSystemException(child.toString(), null, "replaced while it was being opened");
      }
      return opened;
    } catch (IOException | RuntimeException e) {
      Failures.closeAfter(e, opened);
      throw e;
    }
  }

  @Override
  void deleteFile(Path name) throws IOException {
    Path entry = path.resolve(name);
    try {
      Files.delete(entry);
    } catch (AccessDeniedException e) {
      // Windows refuses to delete an entry that is marked read-only.
      DosFileAttributeView view =
          Files.getFileAttributeView(entry, DosFileAttributeView.class, NOFOLLOW_LINKS);
      if (view == null || OwnerOnly.hasModes(entry)) {
        throw e;
      }
      view.setReadOnly(false);
      Files.delete(entry);
    }
  }

  @Override
  void deleteDirectory(Path name) throws IOException {
    deleteFile(name);
  }

  @Override
  void move(Path name, Directory target, Path newName) throws IOException {
    Files.move(path.resolve(name), target.path.resolve(newName), ATOMIC_MOVE);
  }

  @Override
  void setMode(Set<PosixFilePermission> mode) throws IOException {
    if (OwnerOnly.hasModes(path)) {
      requirePlainDirectory(path);
      Files.getFileAttributeView(path, PosixFileAttributeView.class, NOFOLLOW_LINKS)
          .setPermissions(mode);
    }
  }

  @Override
  public void close() {}

  private static BasicFileAttributes requirePlainDirectory(Path path) throws IOException {
    BasicFileAttributes attributes =
        Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
    if (!isPlainDirectory(attributes)) {
      throw new NotDirectoryException(path.toString());
    }
    return attributes;
  }
}
