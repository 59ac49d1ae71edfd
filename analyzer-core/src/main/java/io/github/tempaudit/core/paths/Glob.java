package io.github.tempaudit.core.paths;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One pattern in the syntax of gitignore. Matching takes polynomial time for any pattern. */
public final class Glob {
  /** One for each component of a path. */
  private final List<NamePattern> names;

  private final NamePattern last;
  private final boolean anchored;
  private final boolean directoryOnly;
  private final boolean negated;

  private Glob(List<NamePattern> names, boolean anchored, boolean directoryOnly, boolean negated) {
    this.names = names;
    this.last = names.get(names.size() - 1);
    this.anchored = anchored;
    this.directoryOnly = directoryOnly;
    this.negated = negated;
  }

  /** Empty if the pattern is malformed. */
  public static Optional<Glob> parse(String line, boolean ignoreCase) {
    boolean negated = line.startsWith("!");
    String pattern = withoutTrailingSpaces(negated ? line.substring(1) : line);
    boolean directoryOnly = pattern.endsWith("/");
    if (directoryOnly) {
      pattern = pattern.substring(0, pattern.length() - 1);
    }
    if (pattern.replace("/", "").isEmpty()) {
      return Optional.empty();
    }
    List<NamePattern> names = new ArrayList<>();
    int at = pattern.startsWith("/") ? 1 : 0;
    while (at <= pattern.length()) {
      NamePattern name = NamePattern.parse(pattern, at, ignoreCase);
      if (name == null) {
        return Optional.empty();
      }
      names.add(name);
      at = name.end() + 1;
    }
    return Optional.of(new Glob(names, pattern.contains("/"), directoryOnly, negated));
  }

  private static String withoutTrailingSpaces(String pattern) {
    int end = 0;
    for (int i = 0; i < pattern.length(); i++) {
      if (pattern.charAt(i) != ' ') {
        i += pattern.charAt(i) == '\\' ? 1 : 0;
        end = Math.min(i + 1, pattern.length());
      }
    }
    return pattern.substring(0, end);
  }

  /** Whether it matches this very path; a match of a directory above does not count. */
  public boolean matches(String path, boolean directory) {
    if ((directoryOnly && !directory)
        || path.isEmpty()
        || !last.mayEndWith(path.charAt(path.length() - 1))) {
      return false;
    }
    return anchored
        ? matchesFromStart(path)
        : last.matches(path, path.lastIndexOf('/') + 1, path.length());
  }

  /** After a mismatch, only the latest {@code **} needs to take one more component. */
  private boolean matchesFromStart(String path) {
    int next = 0;
    int at = 0;
    int retryNext = -1;
    int retryAt = 0;
    while (at <= path.length()) {
      int end = componentEnd(path, at);
      if (next < names.size() && names.get(next).spansDirectories()) {
        if (next == names.size() - 1) {
          return true;
        }
        retryNext = ++next;
        retryAt = at;
      } else if (next < names.size() && names.get(next).matches(path, at, end)) {
        next++;
        at = end + 1;
      } else if (retryNext >= 0) {
        next = retryNext;
        retryAt = componentEnd(path, retryAt) + 1;
        at = retryAt;
      } else {
        return false;
      }
    }
    return next == names.size();
  }

  private static int componentEnd(String path, int start) {
    int slash = path.indexOf('/', start);
    return slash < 0 ? path.length() : slash;
  }

  public boolean isNegated() {
    return negated;
  }
}
