package io.github.tempaudit.maven;

import io.github.tempaudit.core.fix.Dialect;
import io.github.tempaudit.core.source.JavaReleases;
import io.github.tempaudit.rules.fixes.Rewrites;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What fixes may use in each module: its Java release, and safe-temp if it depends on that. */
final class Dialects implements Function<Path, Dialect> {
  private static final Pattern RELEASE = Pattern.compile("(?:1\\.)?([0-9]{1,3})");

  private final Map<Path, Dialect> byRoot = new HashMap<>();

  /** With {@code safeTemp} null, each module's dependencies decide. */
  Dialects(Reactor reactor, @Nullable Boolean safeTemp) {
    for (MavenProject module : reactor.modules()) {
      PomSettings pom = new PomSettings(module, reactor.session());
      for (SourceSet set : SourceSet.values()) {
        boolean use = safeTemp != null ? safeTemp : dependsOnSafeTemp(module, set);
        Dialect dialect =
            new Dialect(release(pom, set), use ? Set.of(Rewrites.SAFE_TEMP) : Set.of());
        set.roots(pom, reactor.directory(), true)
            .forEach(root -> byRoot.putIfAbsent(root.path(), dialect));
      }
    }
  }

  @Override
  public Dialect apply(Path file) {
    return Stream.iterate(file.normalize(), Objects::nonNull, Path::getParent)
        .flatMap(directory -> Stream.ofNullable(byRoot.get(directory)))
        .findFirst()
        .orElse(Dialect.DEFAULT);
  }

  /** Whether some module is too old for any fix. */
  boolean anyIsTooOld() {
    return byRoot.values().stream().anyMatch(dialect -> dialect.release() < Dialect.OLDEST_RELEASE);
  }

  /** The lowest of all that compile these sources, as when one adds a module descriptor. */
  private static int release(PomSettings pom, SourceSet set) {
    int ofCompiler =
        set.compilations(pom).stream()
            .mapToInt(execution -> release(pom, execution))
            .min()
            .orElse(Dialect.OLDEST_RELEASE);
    // The API of Maven 3, which this is built for, does not show Maven 4's sources.
    return JavaReleases.withTargetVersions(pom.module().getFile().toPath(), ofCompiler);
  }

  private static int release(PomSettings pom, String execution) {
    return Stream.of("release", "source", "target")
        .flatMap(
            name ->
                pom.value(SourceSet.COMPILER, execution, name, "maven.compiler." + name).stream())
        .map(text -> RELEASE.matcher(text.strip()))
        .filter(Matcher::matches)
        .map(number -> Integer.parseInt(number.group(1)))
        .findFirst()
        .orElse(Dialect.OLDEST_RELEASE);
  }

  private static boolean dependsOnSafeTemp(MavenProject module, SourceSet set) {
    return module.getDependencies().stream()
        .filter(library -> library.getGroupId().equals("io.github.tempaudit"))
        .filter(library -> library.getArtifactId().equals(Rewrites.SAFE_TEMP))
        .map(library -> Objects.requireNonNullElse(library.getScope(), "compile"))
        .anyMatch(scope -> set == SourceSet.TEST || !Set.of("test", "runtime").contains(scope));
  }
}
