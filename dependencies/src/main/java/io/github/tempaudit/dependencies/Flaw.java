package io.github.tempaudit.dependencies;

import io.github.tempaudit.core.check.Concern;
import io.github.tempaudit.core.check.Finding;
import java.util.List;

/**
 * A finding in a library's decompiled code.
 *
 * @param method where it is
 * @param concern that of its rule
 * @param isSeen false if no code that surely runs is seen to touch the disk
 * @param route for each method of its trace, that method or the overloads that it may be
 */
record Flaw(
    Jar jar, Ref method, Finding finding, Concern concern, boolean isSeen, List<List<Ref>> route) {
  /** Whether it is shown without being asked for: it is proved, and harms more than the library. */
  boolean isExposure() {
    return isSeen
        && !finding.pedantic()
        && (concern == Concern.EXPOSURE || concern == Concern.CONTAINMENT);
  }

  /** It stands alone, as the message of a finding does. */
  String message() {
    return "in " + method.shortName() + " of " + jar.artifact + ", " + finding.message();
  }
}
