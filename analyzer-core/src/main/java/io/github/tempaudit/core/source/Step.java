package io.github.tempaudit.core.source;

/**
 * A place in the code and what happens to the path there, such as "created 0600".
 *
 * @param passesOn whether the path only goes through, to a callee, a caller or a field
 */
public record Step(Span span, String label, boolean passesOn) {
  public Step(Span span, String label) {
    this(span, label, false);
  }
}
