package io.github.tempaudit.maven;

import io.github.tempaudit.core.fix.Dialect;
import io.github.tempaudit.core.source.JavaReleases;
import io.github.tempaudit.core.source.SourceRoot;
import io.github.tempaudit.rules.fixes.Rewrites;
import io.github.tempaudit.tasks.Build;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/** Each module's source directories, with their Java release and whether they may use safe-temp. */
final class ModuleSources {
  private static final Pattern RELEASE = Pattern.compile("(?:1\\.)?([0-9]{1,3})");

  private ModuleSources() {}

  /** The tests' directories are among them, since tempaudit.toml too can ask for those. */
  static List<Build.Sources> of(Reactor reactor, boolean includeGenerated) {
    List<Build.Sources> sources = new ArrayList<>();
    for (SourceSet set : SourceSet.values()) {
      for (MavenProject module : reactor.modules()) {
        PomSettings pom = reactor.pom(module);
        for (SourceRoot root : set.roots(pom, reactor.directory(), includeGenerated)) {
          sources.add(new Build.Sources(root, release(pom, set), dependsOnSafeTemp(module, set)));
        }
      }
    }
    return sources;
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
