package io.github.tempaudit.core.source;

import java.nio.file.Path;
import java.util.List;

/**
 * Which files a scan covers.
 *
 * @param base the directory that relative roots start from and that reported names are relative to
 * @param includes globs; if there are any, a file must match one
 * @param excludes globs of files and directories to leave out
 * @param respectGitignore whether to leave out what git ignores
 */
public record SourceSelection(
    Path base,
    List<SourceRoot> roots,
    List<String> includes,
    List<String> excludes,
    boolean includeTests,
    boolean respectGitignore) {
  /** Returns the glob, or throws a {@link UsageException} if it is malformed. */
  public static String glob(String pattern) {
    Globs unused = new Globs(List.of(pattern), Path.of(""));
    return pattern;
  }
}
