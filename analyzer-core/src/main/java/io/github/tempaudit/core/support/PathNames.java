package io.github.tempaudit.core.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.source.FileNames;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Paths as reports and stored files spell them. */
public final class PathNames {
  private PathNames() {}

  /** The way from a directory to a file, with forward slashes; absolute across drives. */
  public static String relative(Path directory, Path file) {
    Path from = directory.toAbsolutePath().normalize();
    return FileNames.relative(from, from.resolve(file).normalize());
  }

  /** The file that a name stands for, in any locale, unless no file can have that name. */
  public static Optional<Path> resolve(Path directory, String name) {
    try {
      return Optional.of(directory.resolve(name).normalize());
    } catch (InvalidPathException e) {
      return asUtf8(directory, name);
    }
  }

  /** A URI is the only way to give a path bytes that the locale's encoding cannot express. */
  private static Optional<Path> asUtf8(Path directory, String name) {
    try {
      String base = directory.toUri().toString();
      String way = URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("%2F", "/");
      return Optional.of(
          Path.of(URI.create(base.endsWith("/") ? base + way : base + "/" + way)).normalize());
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
