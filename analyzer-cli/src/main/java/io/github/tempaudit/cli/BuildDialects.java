package io.github.tempaudit.cli;

import io.github.tempaudit.core.fix.Dialect;
import io.github.tempaudit.core.source.JavaReleases;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What fixes may use in each file: the release that is given, or else the one of its build. */
final class BuildDialects implements Function<Path, Dialect> {
  private final JavaReleases releases = new JavaReleases();
  private final @Nullable Integer given;
  private final Set<String> libraries;
  private boolean metOldCode;

  BuildDialects(@Nullable Integer given, Set<String> libraries) {
    this.given = given;
    this.libraries = libraries;
  }

  @Override
  public Dialect apply(Path file) {
    int release = given != null ? given : releases.of(file).orElse(Dialect.OLDEST_RELEASE);
    metOldCode |= release < Dialect.OLDEST_RELEASE;
    return new Dialect(release, libraries);
  }

  /** Whether a file with a finding is too old for any fix. */
  boolean metOldCode() {
    return metOldCode;
  }
}
