package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Limits;

/** Abandons the declaration or body being read. The message is the reason for its gap. */
final class Malformed extends RuntimeException {
  Malformed(String reason) {
    super(reason, null, false, false);
  }

  static Malformed declaration() {
    return new Malformed("a declaration with a syntax error was left out; mend it");
  }

  static Malformed tooDeep() {
    return new Malformed(
        "code nested deeper than the limit of " + Limits.NESTING + " was left out; flatten it");
  }
}
