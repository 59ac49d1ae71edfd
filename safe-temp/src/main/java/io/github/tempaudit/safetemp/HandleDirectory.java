package io.github.tempaudit.safetemp;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.SecureDirectoryStream;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Set;

/** A directory held by descriptor, which stays the same whatever happens to its path. */
final class HandleDirectory extends Directory {
  private final SecureDirectoryStream<Path> handle;

  HandleDirectory(Path path, SecureDirectoryStream<Path> handle) {
    super(path);
    this.handle = handle;
  }

  @Override
  Object identity() throws IOException {
    Object key =
        handle.getFileAttributeView(BasicFileAttributeView.class).readAttributes().fileKey();
    return key != null ? key : path.toRealPath();
  }

  @Override
  boolean isHandle() {
    return true;
  }

  @Override
  List<Path> names() throws IOException {
    return namesIn(handle);
  }

  @Override
  BasicFileAttributes attributes(Path name) throws IOException {
    return handle
        .getFileAttributeView(name, BasicFileAttributeView.class, NOFOLLOW_LINKS)
        .readAttributes();
  }

  @Override
  Directory open(Path name) throws IOException {
    return new HandleDirectory(path.resolve(name), handle.newDirectoryStream(name, NOFOLLOW_LINKS));
  }

  @Override
  void deleteFile(Path name) throws IOException {
    handle.deleteFile(name);
  }

  @Override
  void deleteDirectory(Path name) throws IOException {
    handle.deleteDirectory(name);
  }

  @Override
  void move(Path name, Directory target, Path newName) throws IOException {
    handle.move(name, ((HandleDirectory) target).handle, newName);
  }

  @Override
  void setMode(Set<PosixFilePermission> mode) throws IOException {
    PosixFileAttributeView view = handle.getFileAttributeView(PosixFileAttributeView.class);
    if (view != null) {
      view.setPermissions(mode);
    }
  }

  @Override
  public void close() throws IOException {
    handle.close();
  }
}
