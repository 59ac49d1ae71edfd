package io.github.tempaudit.core.history;

import io.github.tempaudit.core.source.Span;
import java.util.stream.Stream;

/**
 * One place that makes a temp entry, or a name below a shared root, with its three verdicts.
 *
 * @param origin the call that creates the entry, or the expression that chooses its name
 * @param member the code that holds the origin, as in {@code Labels.print}
 */
public record TempPath(
    Span origin, String member, Kind kind, Verdict exposure, Verdict cleanup, Verdict containment) {

  /** What is made. */
  public enum Kind {
    FILE,
    DIRECTORY,
    /** A name that the scanned code was not seen to create. */
    NAME
  }

  /** The worst of the three verdicts. */
  public Verdict.Status status() {
    return Stream.of(exposure, cleanup, containment)
        .map(Verdict::status)
        .reduce(Verdict.Status.SAFE, Verdict.Status::worse);
  }

  /** Whether any verdict is undecided, even if another is flawed. */
  public boolean hasUndecided() {
    return Stream.of(exposure, cleanup, containment)
        .anyMatch(verdict -> verdict.status() == Verdict.Status.UNDECIDED);
  }
}
