package io.github.tempaudit.core.support;

import io.github.tempaudit.core.paths.PathText;
import java.nio.file.Path;
import java.util.Optional;

/** Paths as reports and stored files spell them. */
public final class PathNames {
  private PathNames() {}

  /** The way from a directory to a file, with forward slashes; absolute across drives. */
  public static String relative(Path directory, Path file) {
    Path from = directory.toAbsolutePath().normalize();
    return PathText.relative(from, from.resolve(file).normalize());
  }

  /** The file that a name stands for, in any locale, unless no file can have that name. */
  public static Optional<Path> resolve(Path directory, String name) {
    return PathText.resolve(directory, name);
  }
}
