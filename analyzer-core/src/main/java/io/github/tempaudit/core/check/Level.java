package io.github.tempaudit.core.check;

import java.util.Locale;

/** How much a finding matters, from least to most. */
public enum Level {
  NOTE,
  WARNING,
  ERROR;

  /** The name that reports and options use. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isAtLeast(Level threshold) {
    return compareTo(threshold) >= 0;
  }
}
