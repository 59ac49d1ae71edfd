package io.github.tempaudit.core.baseline;

import io.github.tempaudit.core.check.Rule;
import io.github.tempaudit.core.check.RuleInfo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Decides whether a finding is worse than the entry that stands for the same flaw. */
final class Ranking {
  private final Map<String, Rule> rules = new HashMap<>();

  Ranking(List<Rule> rules) {
    rules.forEach(rule -> this.rules.put(rule.info().id(), rule));
  }

  String family(String id) {
    Rule rule = rules.get(id);
    return rule == null ? id : rule.family();
  }

  /**
   * Compares an entry with a finding.
   *
   * @param now the finding, described at the entry's place
   * @param sameFile whether the finding is reported in the entry's file
   */
  boolean isWorse(Entry accepted, Entry now, boolean sameFile) {
    Entry.Weight weight = Objects.requireNonNull(now.weight());
    Entry.Weight recorded = accepted.weight();
    Rule oldRule = rules.get(accepted.rule());
    Rule newRule = rules.get(now.rule());
    if (oldRule == null || newRule == null) {
      return recorded != null && weight.exceeds(recorded);
    }
    RuleInfo before = oldRule.info();
    RuleInfo after = newRule.info();
    if (recorded != null) {
      return weight.exceeds(recorded)
          || (weight.level() == recorded.level()
              && after.securitySeverity() > before.securitySeverity());
    }
    // Version 1 recorded no level, but its findings were never above their rule's. It also came
    // from an older analysis, which explains a higher level if the code around is the same.
    boolean higherRule = !before.level().isAtLeast(after.level());
    boolean sameCode = accepted.context().equals(now.context()) && (sameFile || !higherRule);
    return !before.level().isAtLeast(weight.level()) && !sameCode;
  }
}
