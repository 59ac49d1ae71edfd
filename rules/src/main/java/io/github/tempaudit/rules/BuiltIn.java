package io.github.tempaudit.rules;

import io.github.tempaudit.core.check.Rulebook;
import java.util.List;

/** The rules and API models that ship with tempaudit. */
public final class BuiltIn {
  private BuiltIn() {}

  public static Rulebook rulebook() {
    return new Rulebook(List.of());
  }
}
