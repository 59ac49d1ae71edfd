package io.github.tempaudit.core.fix;

import io.github.tempaudit.core.check.Finding;
import java.util.Optional;
import java.util.Set;

/** Fixes the findings in one pattern of code. */
public interface Rewrite {
  /** The ids of the rules whose findings it may fix. */
  Set<String> rules();

  /**
   * Writes the edits into a draft of the member that holds the finding.
   *
   * @return what they do, as an instruction; empty if the shape is not understood, and the draft is
   *     then dropped
   */
  Optional<String> write(Finding finding, Draft draft);
}
