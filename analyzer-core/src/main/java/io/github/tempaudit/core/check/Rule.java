package io.github.tempaudit.core.check;

import io.github.tempaudit.core.history.PathHistory;
import java.util.Set;
import java.util.stream.Stream;

/** One question put to the history of a temp path. */
public interface Rule {
  RuleInfo info();

  /**
   * The flaws of this kind in the history; of those at one place, the first that is shown stays.
   */
  Stream<Finding> check(PathHistory history);

  /** The verdict that its findings make flawed. */
  default Concern concern() {
    return Concern.EXPOSURE;
  }

  /** The ids of the more general rules, whose findings for the same cause this rule's replace. */
  default Set<String> supersedes() {
    return Set.of();
  }

  /**
   * Rules of one family may name the same flaw, so a baseline's entry of one can accept a finding
   * of another.
   */
  default String family() {
    return info().id();
  }
}
