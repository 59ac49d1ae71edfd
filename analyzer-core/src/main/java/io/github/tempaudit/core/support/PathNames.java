package io.github.tempaudit.core.support;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** Paths as reports and stored files spell them. */
public final class PathNames {
  private PathNames() {}

  /** The way from a directory to a file, with forward slashes; absolute across drives. */
  public static String relative(Path directory, Path file) {
    Path from = directory.toAbsolutePath().normalize();
    Path to = from.resolve(file).normalize();
    Path way = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    return way.toString().replace(way.getFileSystem().getSeparator(), "/");
  }

  /** The file that a name stands for, unless the locale's encoding cannot express the name. */
  public static Optional<Path> resolve(Path directory, String name) {
    try {
      return Optional.of(directory.resolve(name).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
