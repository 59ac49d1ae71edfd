package io.github.tempaudit.core.baseline;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The findings that a team has accepted. */
public final class Baseline {
  /** The name that is looked for, and written by default. */
  public static final String FILE_NAME = "tempaudit-baseline.json";

  private final Path file;
  private final List<Entry> entries;

  /** Tells whether a scan would have found a rule's findings in a file. */
  @FunctionalInterface
  public interface Coverage {
    boolean covers(Path file, String rule);
  }

  private Baseline(Path file, List<Entry> entries) {
    this.file = file.toAbsolutePath().normalize();
    this.entries = entries;
  }

  /** A baseline that is yet to be written. */
  public static Baseline empty(Path file) {
    return new Baseline(file, List.of());
  }

  /**
   * Reads a baseline that messages call {@code name}.
   *
   * @throws UsageException if it is missing, damaged or from a newer version
   */
  public static Baseline read(Path file, String name) {
    if (Files.notExists(file)) {
      throw new UsageException(
          "the baseline " + name + " does not exist; create it with 'tempaudit baseline'");
    }
    return new Baseline(file, BaselineFile.parse(TextFile.read(file, name), name));
  }

  public Path file() {
    return file;
  }

  public Comparison compare(List<Finding> findings, Coverage coverage) {
    return new Comparison(file, entries, findings, coverage);
  }
}
