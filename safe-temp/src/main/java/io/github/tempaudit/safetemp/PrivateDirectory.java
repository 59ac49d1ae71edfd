package io.github.tempaudit.safetemp;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;

/** A directory that this library made: how it comes to be, and how it is found again to go. */
final class PrivateDirectory {
  final Path path;
  private final Path parent;
  private final Object parentIdentity;

  private PrivateDirectory(Path path, Path parent, Object parentIdentity) {
    this.path = path;
    this.parent = parent;
    this.parentIdentity = parentIdentity;
  }

  /** Creates a directory and checks its place and permissions. On failure nothing is left. */
  static PrivateDirectory create(TempOptions options) throws IOException {
    PrivateDirectory created = createUnchecked(options);
    try {
      options.location.confirm(created.path);
      OwnerOnly.enforce(
          created.path, options.mode != null ? options.mode : OwnerOnly.DIRECTORY_MODE);
      return created;
    } catch (IOException | RuntimeException | Error e) {
      // Not recursive: the path may be the very thing that has just proved unreliable.
      Failures.closeAfter(e, () -> Files.deleteIfExists(created.path));
      throw e;
    }
  }

  /** Creates a directory that is as private as its file system cares to make it. */
  static PrivateDirectory createUnchecked(TempOptions options) throws IOException {
    Path parent = options.location.resolve();
    Object identity = Directory.identityOf(parent);
    Path path = options.naming.create(parent, options.tries, OwnerOnly::createDirectory);
    return new PrivateDirectory(path, parent, identity);
  }

  void remove() throws IOException {
    try (Directory opened = openParent()) {
      TreeRemoval.remove(opened, path.getFileName());
    } catch (NoSuchFileException | NotDirectoryException e) {
      // The parent is gone, and the directory with it.
    }
  }

  void removeIfEmpty() throws IOException {
    Path name = path.getFileName();
    try (Directory opened = openParent()) {
      if (Directory.isPlainDirectory(opened.attributes(name))) {
        opened.deleteDirectory(name);
      } else {
        opened.deleteFile(name);
      }
    } catch (NoSuchFileException | NotDirectoryException e) {
      // Already gone.
    } catch (DirectoryNotEmptyException e) {
      // From a handle, the exception names no path.
      throw new DirectoryNotEmptyException(path.toString());
    }
  }

  private Directory openParent() throws IOException {
    Directory opened = Directory.at(parent);
    try {
      if (opened.identity().equals(parentIdentity)) {
        return opened;
      }
      // If the name is not there either, this says so and there is nothing to refuse.
      opened.attributes(path.getFileName());
    } catch (IOException | RuntimeException e) {
      Failures.closeAfter(e, opened);
      throw e;
    }
    opened.close();
    return walkToParent();
  }

  /** Reaches a parent that has changed, as it may have done innocently, without passing a link. */
  private Directory walkToParent() throws IOException {
    Directory reached = Directory.at(requireNonNull(parent.getRoot()));
    for (Path name : parent) {
      try (Directory above = reached) {
        if (!Directory.isPlainDirectory(above.attributes(name))) {
          throw new IOException(
              "could not remove "
                  + path
                  + ": "
                  + above.path.resolve(name)
                  + " was replaced by a link");
        }
        reached = above.open(name);
      }
    }
    return reached;
  }
}
