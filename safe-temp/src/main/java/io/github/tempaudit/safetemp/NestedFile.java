package io.github.tempaudit.safetemp;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/**
 * Creates a file and its parents below a directory, and passes no link on the way.
 *
 * <p>Java can rename through a handle but not make a directory. So each new entry is made at the
 * top, whose path is sound, and renamed into place.
 */
final class NestedFile {
  private NestedFile() {}

  /** {@code relative} is normalized and not empty. A file of that name is replaced. */
  static OutputStream create(Path directory, Path relative) throws IOException {
    if (relative.getNameCount() == 1 && Platform.isNative(directory)) {
      try {
        return Files.newOutputStream(directory.resolve(relative), CREATE_NEW);
      } catch (FileAlreadyExistsException e) {
        // Only a taken name needs a closer look.
      }
    }
    try (Directory top =
        Platform.isNative(directory) ? Directory.at(directory) : new PathDirectory(directory)) {
      return create(top, relative);
    }
  }

  static OutputStream create(Directory top, Path relative) throws IOException {
    int last = relative.getNameCount() - 1;
    if (last == 0) {
      return createFile(top, top, relative);
    }
    Directory parent = enter(top, top, relative.getName(0));
    for (int i = 1; i < last; i++) {
      try (Directory above = parent) {
        parent = enter(top, above, relative.getName(i));
      }
    }
    try (Directory innermost = parent) {
      return createFile(top, innermost, relative.getName(last));
    }
  }

  private static Directory enter(Directory top, Directory parent, Path name) throws IOException {
    BasicFileAttributes existing = attributesIfPresent(parent, name);
    if (existing == null) {
      createDirectory(top, parent, name);
    } else if (!Directory.isPlainDirectory(existing)) {
      throw inTheWay(parent, name, "a directory");
    }
    return parent.open(name);
  }

  private static void createDirectory(Directory top, Directory parent, Path name)
      throws IOException {
    Path place = placeToCreate(top, parent, name);
    try {
      OwnerOnly.admitOwner(Files.createDirectory(place));
      moveIntoPlace(top, place, parent, name);
    } catch (FileSystemException e) {
      // Other code may have made it in the meantime.
      BasicFileAttributes now = attributesIfPresent(parent, name);
      if (now == null || !Directory.isPlainDirectory(now)) {
        throw e;
      }
    }
  }

  private static OutputStream createFile(Directory top, Directory parent, Path name)
      throws IOException {
    BasicFileAttributes existing = attributesIfPresent(parent, name);
    if (existing != null) {
      if (!existing.isRegularFile()) {
        throw inTheWay(parent, name, "a regular file");
      }
      // Not emptied in place: it may be a hard link to a file outside.
      parent.deleteFile(name);
    }
    Path place = placeToCreate(top, parent, name);
    OutputStream out = Files.newOutputStream(place, CREATE_NEW);
    try {
      moveIntoPlace(top, place, parent, name);
      return out;
    } catch (IOException | RuntimeException e) {
      Failures.closeAfter(e, out);
      throw e;
    }
  }

  private static Path placeToCreate(Directory top, Directory parent, Path name) {
    return parent.isHandle() && !parent.path.equals(top.path)
        ? top.path.resolve(top.unguessableName())
        : parent.path.resolve(name);
  }

  private static void moveIntoPlace(Directory top, Path place, Directory parent, Path name)
      throws IOException {
    if (place.equals(parent.path.resolve(name))) {
      return;
    }
    try {
      top.move(place.getFileName(), parent, name);
    } catch (IOException | RuntimeException e) {
      Failures.closeAfter(e, () -> Files.deleteIfExists(place));
      throw e;
    }
  }

  private static @Nullable BasicFileAttributes attributesIfPresent(Directory parent, Path name)
      throws IOException {
    try {
      return parent.attributes(name);
    } catch (NoSuchFileException e) {
      return null;
    }
  }

  private static IOException inTheWay(Directory parent, Path name, String wanted) {
    return new FileSystemException(
        parent.path.resolve(name).toString(),
        null,
        "exists and is not " + wanted + "; links are not followed");
  }
}
