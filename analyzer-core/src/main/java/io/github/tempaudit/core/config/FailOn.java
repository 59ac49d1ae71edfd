package io.github.tempaudit.core.config;

import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.source.UsageException;
import java.util.Locale;

/** The lowest level of finding that fails a check. */
public enum FailOn {
  ERROR,
  WARNING,
  NOTE,
  NONE;

  /** The name that options use. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The threshold of that name, or a {@link UsageException}. */
  public static FailOn named(String id) {
    for (FailOn threshold : values()) {
      if (threshold.id().equalsIgnoreCase(id)) {
        return threshold;
      }
    }
    throw new UsageException("unknown level '" + id + "'; use one of error, warning, note, none");
  }

  public boolean isReachedBy(Level level) {
    return switch (this) {
      case ERROR -> level.isAtLeast(Level.ERROR);
      case WARNING -> level.isAtLeast(Level.WARNING);
      case NOTE -> true;
      case NONE -> false;
    };
  }
}
