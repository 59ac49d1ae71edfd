package io.github.tempaudit.core.report;

import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.history.Verdict;

/** What each of a temp path's verdicts answers, in the order that reports give them. */
enum Question {
  EXPOSURE,
  CLEANUP,
  CONTAINMENT;

  Verdict answer(TempPath path) {
    return switch (this) {
      case EXPOSURE -> path.exposure();
      case CLEANUP -> path.cleanup();
      case CONTAINMENT -> path.containment();
    };
  }
}
