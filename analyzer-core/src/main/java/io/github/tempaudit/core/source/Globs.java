package io.github.tempaudit.core.source;

import io.github.tempaudit.core.paths.Glob;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The user's includes or excludes: gitignore patterns, and alternatives in braces. */
final class Globs {
  private static final int MOST_ALTERNATIVES = 1000;

  private final List<Glob> globs = new ArrayList<>();

  Globs(List<String> patterns, Path base) {
    for (String pattern : patterns) {
      List<String> alternatives = new ArrayList<>();
      expand(anchor(pattern, base), pattern, alternatives);
      for (String alternative : alternatives) {
        globs.add(Glob.parse(tidied(alternative), false).orElseThrow(() -> malformed(pattern)));
      }
    }
  }

  boolean isEmpty() {
    return globs.isEmpty();
  }

  /**
   * The verdict of the last pattern that matches the path, as seen from the base or from the
   * scanned directory, or else the verdict it inherits from its parent.
   */
  boolean match(String fromBase, String fromRoot, boolean directory, boolean inherited) {
    for (int i = globs.size() - 1; i >= 0; i--) {
      Glob glob = globs.get(i);
      if (glob.matches(fromBase, directory) || glob.matches(fromRoot, directory)) {
        return !glob.isNegated();
      }
    }
    return inherited;
  }

  /**
   * Forgives the slips that make git match nothing: doubled slashes, and a stray last character.
   */
  private static String tidied(String pattern) {
    return pattern
        .replaceAll("/{2,}", "/")
        .replaceFirst("(?<!\\\\)(?:\\s+|\\\\(?=/))(/?)$", "$1")
        .replaceFirst("(?<!\\\\)\\\\$", "$0$0");
  }

  /** Turns what a shell completes, "./gen" or an absolute path, into an anchored pattern. */
  private static String anchor(String given, Path base) {
    if (given.startsWith("!")) {
      return "!".concat(anchor(given.substring(1), base));
    }
    String pattern = given.replace(File.separatorChar, '/');
    if (pattern.startsWith("./")) {
      return pattern.substring(1);
    }
    String up = "/";
    for (Path above = base; above != null && above.getNameCount() > 0; above = above.getParent()) {
      String prefix = above.toString().replace(File.separatorChar, '/').concat("/");
      if (pattern.startsWith(prefix)) {
        return up.concat(pattern.substring(prefix.length()));
      }
      up = up.concat("../");
    }
    return pattern;
  }

  private static void expand(String pattern, String given, List<String> alternatives) {
    int open = -1;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == '[' && pattern.indexOf(']', i) < 0) {
        throw malformed(given);
      } else if (c == '{') {
        open = i;
      } else if (c == '}' && open >= 0) {
        for (String choice : pattern.substring(open + 1, i).split(",", -1)) {
          expand(
              pattern.substring(0, open) + choice + pattern.substring(i + 1), given, alternatives);
        }
        return;
      }
    }
    if (open >= 0 || alternatives.size() >= MOST_ALTERNATIVES) {
      throw malformed(given);
    }
    alternatives.add(pattern);
  }

  private static UsageException malformed(String pattern) {
    return new UsageException(
        "'" + pattern + "' is not a valid glob; write it as in .gitignore, such as '**/gen/**'");
  }
}
