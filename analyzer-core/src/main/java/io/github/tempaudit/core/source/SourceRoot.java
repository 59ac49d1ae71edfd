package io.github.tempaudit.core.source;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file or directory to scan.
 *
 * @param encoding the encoding of the files in it, or null to detect each file's
 * @param declared how a build came by it, or null if the user named it and it is always scanned
 */
public record SourceRoot(Path path, @Nullable Charset encoding, @Nullable Declared declared) {
  /**
   * A root that a build declares is left out whenever a walk of its project would leave it out.
   *
   * @param project the absolute path of the directory that the build was started on
   * @param generated whether it is build output, which is wanted although git ignores it
   */
  public record Declared(Path project, boolean tests, boolean generated) {}

  /** A path that the user named. */
  public SourceRoot(Path path, @Nullable Charset encoding) {
    this(path, encoding, null);
  }

  /** What the user asked to have scanned. */
  public Path named() {
    return declared == null ? path : declared.project();
  }
}
