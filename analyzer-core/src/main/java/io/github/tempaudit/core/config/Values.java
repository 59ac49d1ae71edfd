package io.github.tempaudit.core.config;

import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.Wording;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;

/** Checks the values that both options and the configuration file can give. */
public final class Values {
  private Values() {}

  public static Charset encoding(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          "unknown encoding '" + name + "'; use a name such as UTF-8, windows-1252 or Shift_JIS",
          e);
    }
  }

  public static String rule(String id, Collection<String> knownRules) {
    if (!knownRules.contains(id)) {
      throw new UsageException(Wording.unknown("rule", id, knownRules));
    }
    return id;
  }

  public static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new UsageException("'" + text + "' is not a usable path: " + e.getReason(), e);
    }
  }

  static Level level(String id) {
    for (Level level : Level.values()) {
      if (level.id().equalsIgnoreCase(id)) {
        return level;
      }
    }
    throw new UsageException(
        "unknown level '" + id + "'; use error, warning or note, or list the rule under 'ignore'");
  }
}
