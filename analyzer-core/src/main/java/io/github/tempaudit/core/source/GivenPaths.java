package io.github.tempaudit.core.source;

import io.github.tempaudit.core.paths.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Finds the paths that a user or a build names. */
final class GivenPaths {
  private GivenPaths() {}

  /**
   * The absolute path, spelled from the base where it lies below that.
   *
   * @throws UsageException if there is nothing to scan at it
   */
  static Path locate(Path from, Path given) {
    Path base = from.toAbsolutePath().normalize();
    Path path = from.toAbsolutePath().resolve(given);
    try {
      Path real = path.toRealPath();
      Path realBase = Files.exists(base) ? base.toRealPath() : base;
      Path tidy = path.normalize();
      // After a link, ".." does not undo the component before it.
      boolean tidyIsRight = Files.exists(tidy) && Files.isSameFile(tidy, real);
      if (tidyIsRight && tidy.startsWith(base)) {
        return tidy;
      }
      if (real.startsWith(realBase)) {
        return base.resolve(realBase.relativize(real)).normalize();
      }
      return tidyIsRight ? tidy : real;
    } catch (NoSuchFileException e) {
      throw new UsageException("'" + given + "' " + whyNotFound(path, base), e);
    } catch (IOException e) {
      throw new UsageException("'" + given + "': " + UnreadableSourceException.explain(e), e);
    }
  }

  private static String whyNotFound(Path path, Path base) {
    if (!Files.exists(base) && !PathText.isPlain(base.toString())) {
      return "is in a directory whose name Java cannot read in this locale; run from one above it";
    }
    return (Files.exists(path) ? "is a pipe, which cannot be read twice" : "does not exist")
        + "; name a Java file or a directory that holds some";
  }
}
