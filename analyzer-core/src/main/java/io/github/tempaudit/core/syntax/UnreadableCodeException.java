package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Limits;

/** Abandons the declaration or body being read. The message is the reason for its gap. */
final class UnreadableCodeException extends RuntimeException {
  UnreadableCodeException(String reason) {
    super(reason, null, false, false);
  }

  static UnreadableCodeException declaration() {
    return new UnreadableCodeException("a declaration with a syntax error was left out; fix it");
  }

  static UnreadableCodeException tooDeep() {
    return pastLimit(Limits.NESTING, "levels of nesting");
  }

  static UnreadableCodeException pastLimit(int limit, String what) {
    return new UnreadableCodeException(
        "code past the limit of " + limit + " " + what + " was left out; split it");
  }
}
