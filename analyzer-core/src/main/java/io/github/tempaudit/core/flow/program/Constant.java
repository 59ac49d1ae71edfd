package io.github.tempaudit.core.flow.program;

/** What a {@link ProbeEvaluation} knows of a value. */
sealed interface Constant {
  /** A string literal. */
  record Literal(String text) implements Constant {}

  /** Any other value. */
  enum Plain implements Constant {
    TRUE,
    FALSE,
    NULL,
    NOT_NULL,
    UNKNOWN
  }

  default Constant join(Constant other) {
    return equals(other) ? this : Plain.UNKNOWN;
  }
}
