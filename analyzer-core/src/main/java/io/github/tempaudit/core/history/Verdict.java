package io.github.tempaudit.core.history;

import io.github.tempaudit.core.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one of the three questions about a temp path: exposure, cleanup or containment.
 *
 * @param because a word from the list in docs/inventory.md; the rule's id if flawed
 * @param place the evidence, the flaw, or where the analysis lost track; null if there is none
 * @param remedy what would settle an undecided verdict; null for the others
 */
public record Verdict(
    Status status, String because, String message, @Nullable Span place, @Nullable String remedy) {

  /** From best to worst. */
  public enum Status {
    SAFE,
    UNDECIDED,
    FLAWED;

    Status worse(Status other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }
}
