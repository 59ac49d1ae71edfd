package io.github.tempaudit.core.baseline;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * One accepted finding, described without positions or layout.
 *
 * @param file relative to the baseline's directory
 * @param member the declaration that holds it, such as {@code Uploads.store(InputStream)}
 * @param code the flagged code, without comments and with uniform spacing
 * @param previous a hash of the statement before; the three hashes only tell copies apart
 * @param statement a hash of the statement that holds the code
 * @param next a hash of the statement after
 * @param weight null in an entry from format version 1, which recorded none
 */
record Entry(
    String file,
    String member,
    String rule,
    String code,
    String previous,
    String statement,
    String next,
    @Nullable Weight weight) {

  /**
   * How much a finding matters.
   *
   * @param level as the rule gave it, whatever the configuration says
   */
  record Weight(Level level, boolean pedantic) {
    static Weight of(Finding finding) {
      return new Weight(finding.level(), finding.pedantic());
    }

    boolean exceeds(Weight other) {
      return !other.level.isAtLeast(level) || (other.pedantic && !pedantic);
    }
  }

  static final Comparator<Entry> ORDER =
      Comparator.comparing(Entry::file)
          .thenComparing(Entry::member)
          .thenComparing(Entry::rule)
          .thenComparing(Entry::code)
          .thenComparing(Entry::context)
          .thenComparing(entry -> String.valueOf(entry.weight()));

  String context() {
    return previous + " " + statement + " " + next;
  }
}
