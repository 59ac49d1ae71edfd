package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Limits;

/** Abandons the declaration or body being read. The message is the reason for its gap. */
final class Malformed extends RuntimeException {
  Malformed(String reason) {
    super(reason, null, false, false);
  }

  static Malformed declaration() {
    return new Malformed("a declaration with a syntax error was left out; fix it");
  }

  static Malformed tooDeep() {
    return pastLimit(Limits.NESTING, "levels of nesting");
  }

  static Malformed pastLimit(int limit, String what) {
    return new Malformed(
        "code past the limit of " + limit + " " + what + " was left out; split it");
  }
}
