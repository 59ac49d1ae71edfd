package io.github.tempaudit.core.baseline;

import java.util.Comparator;

/**
 * One accepted finding, described without positions or layout.
 *
 * @param file relative to the baseline's directory
 * @param member the declaration that holds it, such as {@code Uploads.store(InputStream)}
 * @param code the flagged code, without comments and with uniform spacing
 * @param previous a hash of the statement before; the three hashes only tell copies apart
 * @param statement a hash of the statement that holds the code
 * @param next a hash of the statement after
 */
record Entry(
    String file,
    String member,
    String rule,
    String code,
    String previous,
    String statement,
    String next) {

  static final Comparator<Entry> ORDER =
      Comparator.comparing(Entry::file)
          .thenComparing(Entry::member)
          .thenComparing(Entry::rule)
          .thenComparing(Entry::code)
          .thenComparing(Entry::context);

  String context() {
    return previous + " " + statement + " " + next;
  }
}
