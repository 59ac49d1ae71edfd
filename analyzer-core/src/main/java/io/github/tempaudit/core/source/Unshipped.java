package io.github.tempaudit.core.source;

/**
 * A module, a source set or a single file that was left out because it is no part of the product.
 *
 * @param name its path as reports show it
 * @param files how many Java files it holds, its own tests apart
 */
public record Unshipped(String name, Kind kind, int files) {
  /** What the code is for. */
  public enum Kind {
    BENCHMARKS,
    TEST_SUPPORT,
    EXAMPLES,
    /** A glob leaves the module out. */
    EXCLUDED
  }
}
