package io.github.tempaudit.core.source;

import io.github.tempaudit.core.paths.PathText;
import java.nio.file.Path;

/** Released, and used by no scan. */
@Deprecated
public final class FileNames {
  private FileNames() {}

  /** The way from one absolute path to another, with forward slashes; empty if they are equal. */
  public static String relative(Path base, Path path) {
    return PathText.relative(base, path);
  }
}
