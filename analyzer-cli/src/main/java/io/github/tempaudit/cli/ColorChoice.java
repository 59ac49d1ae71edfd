package io.github.tempaudit.cli;

import io.github.tempaudit.core.source.UsageException;
import java.util.Locale;

/** The values of {@code --color}. */
enum ColorChoice {
  AUTO,
  ALWAYS,
  NEVER;

  static ColorChoice named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "auto" -> AUTO;
      case "always" -> ALWAYS;
      case "never" -> NEVER;
      default -> throw new UsageException("'" + name + "'; use one of auto, always, never");
    };
  }
}
