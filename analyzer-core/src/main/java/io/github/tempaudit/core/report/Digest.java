package io.github.tempaudit.core.report;

import io.github.tempaudit.core.source.Step;
import java.util.ArrayList;
import java.util.List;

/** Picks the steps of a trace that fit on a screen. */
final class Digest {
  private static final int MAX_STEPS = 6;

  private Digest() {}

  /** In their order. The first, the last and the place to fix are always among them. */
  static List<Step> of(List<Step> trace, Step primary) {
    List<Step> shown = new ArrayList<>(trace);
    List<Step> optional =
        new ArrayList<>(trace.subList(Math.min(1, trace.size() - 1), trace.size() - 1));
    optional.remove(primary);
    if (trace.size() > MAX_STEPS) {
      optional.stream().filter(Step::passesOn).forEach(shown::remove);
      optional.removeIf(Step::passesOn);
      // The steps nearest to the harm say the most.
      optional.stream()
          .limit(Math.max(0, shown.size() - MAX_STEPS))
          .toList()
          .forEach(shown::remove);
    }
    return shown;
  }
}
