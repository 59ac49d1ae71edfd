package io.github.tempaudit.rules.models;

import io.github.tempaudit.core.model.Effect;

/** An effect's flags, as rows spell them. */
final class Flags {
  private Flags() {}

  static boolean has(Effect effect, String flag) {
    return effect.flags().contains(flag);
  }
}
