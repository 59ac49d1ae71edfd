package io.github.tempaudit.core.fix;

import io.github.tempaudit.core.support.AtomicFile;
import io.github.tempaudit.core.support.PathNames;
import io.github.tempaudit.core.support.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** The old and the new bytes of one file. */
public final class Revision {
  static final String CHANGED = "it changed while it was being fixed; run the command again";

  private final String name;
  private final Path realPath;
  private final byte[] before;
  private final byte[] after;

  Revision(String name, Path realPath, byte[] before, byte[] after) {
    this.name = name;
    this.realPath = realPath;
    this.before = before;
    this.after = after;
  }

  /** The path as reports show it. */
  public String name() {
    return name;
  }

  public Path realPath() {
    return realPath;
  }

  /** Writes the file whole or not at all, and returns a message if it was left alone. */
  public Optional<String> write() {
    try {
      return realPath.toRealPath().equals(realPath) && AtomicFile.swap(realPath, before, after)
          ? Optional.empty()
          : Optional.of(leftAlone(name, CHANGED));
    } catch (IOException e) {
      return Optional.of(leftAlone(name, Wording.cause(e)));
    }
  }

  /** The change as a unified diff, with the file named from a directory that holds it. */
  public byte[] patch(Path directory) {
    return UnifiedDiff.of(PathNames.relative(directory, realPath), before, after);
  }

  static String leftAlone(String name, String reason) {
    return name + ": left alone: " + reason;
  }
}
