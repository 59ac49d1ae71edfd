package io.github.tempaudit.core.source;

import io.github.tempaudit.core.paths.PathText;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** Tells whether globs, written as for excludes, name a file or a directory above it. */
public final class PathFilter implements Predicate<Path> {
  private final Path base;
  private final Globs globs;

  /**
   * Reads globs that start from a directory.
   *
   * @throws UsageException if one is malformed
   */
  public PathFilter(List<String> globs, Path base) {
    this.base = base.toAbsolutePath().normalize();
    this.globs = new Globs(globs, this.base);
  }

  @Override
  public boolean test(Path file) {
    String name = PathText.relative(base, file.toAbsolutePath().normalize());
    boolean matches = false;
    for (int end = name.indexOf('/'); end >= 0; end = name.indexOf('/', end + 1)) {
      String directory = name.substring(0, end);
      matches = globs.match(directory, directory, true, matches);
    }
    return globs.match(name, name, false, matches);
  }
}
