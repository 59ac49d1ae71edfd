package io.github.tempaudit.core.check;

import io.github.tempaudit.core.history.PathHistory;
import java.util.Set;
import java.util.stream.Stream;

/** Finds one kind of flaw in the history of a temp path. */
public interface Rule {
  RuleInfo info();

  /**
   * The flaws of this kind in the history. Of several at one place only the most severe is
   * reported, and of equally severe ones the first.
   */
  Stream<Finding> check(PathHistory history);

  /** The verdict that its findings make flawed. */
  default Concern concern() {
    return Concern.EXPOSURE;
  }

  /** The ids of more general rules. A finding of this rule replaces theirs for the same cause. */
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
