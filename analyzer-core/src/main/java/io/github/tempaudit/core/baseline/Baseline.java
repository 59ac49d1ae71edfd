package io.github.tempaudit.core.baseline;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Rule;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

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

  /** A baseline that is never stored, of the findings in an earlier state of a directory. */
  public static Baseline of(Path directory, List<Finding> findings) {
    Fingerprints fingerprints = new Fingerprints(directory);
    return new Baseline(
        directory.resolve(FILE_NAME), findings.stream().map(fingerprints::entry).toList());
  }

  /** Runs an update that reads and writes a baseline, while no other can. */
  public static <T> T exclusively(Path file, Supplier<T> update) {
    return UpdateLock.holding(file, update);
  }

  public Path file() {
    return file;
  }

  /** Compares with no knowledge of the rules, so an entry accepts findings of its own alone. */
  public Comparison compare(List<Finding> findings, Coverage coverage) {
    return compare(findings, coverage, List.of());
  }

  /**
   * Pairs findings with the entries that accept them.
   *
   * @param findings at the levels that their rules gave them
   */
  public Comparison compare(List<Finding> findings, Coverage coverage, List<Rule> rules) {
    return new Comparison(file, entries, findings, coverage, new Ranking(rules));
  }
}
