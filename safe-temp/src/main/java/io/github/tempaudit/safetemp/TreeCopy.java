package io.github.tempaudit.safetemp;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** Copies a file or a tree with its modes, and links as links, to any file system. */
final class TreeCopy extends SimpleFileVisitor<Path> {
  private final Path source;
  private final Path target;

  private TreeCopy(Path source, Path target) {
    this.source = source;
    this.target = target;
  }

  static void copy(Path source, Path target) throws IOException {
    Files.walkFileTree(source, new TreeCopy(source, target));
  }

  @Override
  public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes)
      throws IOException {
    Path copy = copyOf(directory);
    if (source.getFileSystem().equals(target.getFileSystem())) {
      // Without its group and its ACL, the same mode would admit other users.
      Files.copy(directory, copy, COPY_ATTRIBUTES, NOFOLLOW_LINKS);
    } else {
      Files.createDirectory(copy);
    }
    OwnerOnly.admitOwner(copy);
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
    Path copy = copyOf(file);
    if (source.getFileSystem().equals(target.getFileSystem())) {
      Files.copy(file, copy, COPY_ATTRIBUTES, NOFOLLOW_LINKS);
    } else if (attributes.isSymbolicLink()) {
      String leadsTo = Files.readSymbolicLink(file).toString();
      Files.createSymbolicLink(copy, target.getFileSystem().getPath(leadsTo));
    } else {
      Files.copy(file, copy, COPY_ATTRIBUTES);
      copyMode(file, copy, false);
    }
    return FileVisitResult.CONTINUE;
  }

  /** The mode comes last, since it may forbid writing. */
  @Override
  public FileVisitResult postVisitDirectory(Path directory, @Nullable IOException failure)
      throws IOException {
    if (failure != null) {
      throw failure;
    }
    copyMode(directory, copyOf(directory), true);
    return FileVisitResult.CONTINUE;
  }

  private Path copyOf(Path entry) {
    Path copy = target;
    for (int i = source.getNameCount(); i < entry.getNameCount(); i++) {
      Path name = entry.getName(i);
      copy =
          name.getFileSystem().equals(target.getFileSystem())
              ? copy.resolve(name)
              : PathRules.child(copy, name.toString());
    }
    return copy;
  }

  private static void copyMode(Path entry, Path copy, boolean directory) throws IOException {
    if (OwnerOnly.hasModes(copy)) {
      Files.setPosixFilePermissions(
          copy,
          OwnerOnly.hasModes(entry)
              ? OwnerOnly.modeOf(entry)
              : directory ? OwnerOnly.DIRECTORY_MODE : OwnerOnly.FILE_MODE);
    }
  }
}
