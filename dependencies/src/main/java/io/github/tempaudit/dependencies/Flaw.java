package io.github.tempaudit.dependencies;

import io.github.tempaudit.core.check.Finding;
import java.util.List;

/**
 * A finding in a library's decompiled code.
 *
 * @param method where it is
 * @param isLeak whether it is about cleanup, which harms no one else
 * @param route for each method of its trace, that method or the overloads that it may be
 */
record Flaw(Jar jar, Ref method, Finding finding, boolean isLeak, List<List<Ref>> route) {
  /** It stands alone, as the message of a finding does. */
  String message() {
    return "in " + method.shortName() + " of " + jar.artifact + ", " + finding.message();
  }
}
