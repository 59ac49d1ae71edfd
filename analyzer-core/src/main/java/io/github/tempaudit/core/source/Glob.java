package io.github.tempaudit.core.source;

import java.util.Optional;
import org.eclipse.jgit.errors.InvalidPatternException;
import org.eclipse.jgit.ignore.IMatcher;
import org.eclipse.jgit.ignore.internal.PathMatcher;

/**
 * One pattern in the syntax of gitignore. It calls JGit's matcher directly, because JGit's rule
 * class logs a bad pattern instead of reporting it, and needs a logging library to load.
 */
final class Glob {
  private final IMatcher matcher;
  private final boolean negated;

  private Glob(IMatcher matcher, boolean negated) {
    this.matcher = matcher;
    this.negated = negated;
  }

  /** Empty if the pattern is malformed. */
  static Optional<Glob> parse(String line) {
    boolean negated = line.startsWith("!");
    String pattern = negated ? line.substring(1) : line;
    if (!pattern.endsWith("\\ ")) {
      pattern = pattern.stripTrailing();
    }
    boolean directoryOnly = pattern.endsWith("/");
    if (directoryOnly) {
      pattern = pattern.substring(0, pattern.length() - 1);
    }
    if (pattern.replace("/", "").isBlank()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new Glob(PathMatcher.createPathMatcher(pattern, '/', directoryOnly), negated));
    } catch (InvalidPatternException | IllegalArgumentException | IndexOutOfBoundsException e) {
      return Optional.empty();
    }
  }

  /** Whether it matches this very path; a match of a directory above does not count. */
  boolean matches(String path, boolean directory) {
    return matcher.matches(path, directory, true);
  }

  boolean isNegated() {
    return negated;
  }
}
