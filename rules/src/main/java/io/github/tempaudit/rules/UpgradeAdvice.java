package io.github.tempaudit.rules;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.PathHistory;

/** The advice for a flaw that lies in an old version of a library. */
final class UpgradeAdvice {
  private UpgradeAdvice() {}

  static Finding applyTo(Finding finding, PathHistory history) {
    return history
        .where(Action.Versioned.class)
        .filter(event -> event.step().span().equals(finding.primary().span()))
        .map(event -> (Action.Versioned) event.action())
        .filter(Action.Versioned::inUse)
        .findFirst()
        .map(
            old ->
                new Finding(
                    finding.rule(),
                    finding.level(),
                    finding.pedantic(),
                    finding.message(),
                    finding.primary(),
                    finding.trace(),
                    "upgrade the library: " + old.earlier()))
        .orElse(finding);
  }
}
