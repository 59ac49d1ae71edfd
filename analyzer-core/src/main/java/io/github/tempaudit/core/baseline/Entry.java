package io.github.tempaudit.core.baseline;

import static io.github.tempaudit.core.baseline.Fingerprinter.composed;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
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
 * @param effects where else the flaw shows; null in an entry from a release that recorded none
 */
record Entry(
    String file,
    String member,
    String rule,
    String code,
    String previous,
    String statement,
    String next,
    @Nullable Weight weight,
    @Nullable List<Effect> effects) {
  /** A place at which a flaw shows, in the terms of an entry. */
  record Effect(String file, String member, String code) {
    static final Comparator<Effect> ORDER =
        Comparator.comparing(Effect::file)
            .thenComparing(Effect::member)
            .thenComparing(Effect::code);

    boolean isIn(Effect other) {
      return composed(file).equals(composed(other.file))
          && composed(member).equals(composed(other.member));
    }

    String topLevelClass() {
      return composed(member).split("\\.", 2)[0];
    }

    String codeInAnyClass() {
      return withoutItsClass(code);
    }

    /** The text without the name of the member's top-level class, which may have been renamed. */
    String withoutItsClass(String text) {
      String name = topLevelClass();
      return name.isEmpty() || !composed(text).contains(name)
          ? composed(text)
          : composed(text).replaceAll("(?U)\\b" + Pattern.quote(name) + "\\b", "?");
    }
  }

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
          .thenComparing(entry -> entry.weight() + " " + entry.effects());

  Effect place() {
    return new Effect(file, member, code);
  }

  Entry with(List<Effect> all) {
    List<Effect> sorted = all.stream().sorted(Effect.ORDER).toList();
    return new Entry(file, member, rule, code, previous, statement, next, weight, sorted);
  }

  String context() {
    return previous + " " + statement + " " + next;
  }
}
