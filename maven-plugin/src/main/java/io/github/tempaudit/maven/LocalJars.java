package io.github.tempaudit.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.DependencyCollectionContext;
import org.eclipse.aether.collection.DependencySelector;
import org.eclipse.aether.graph.Dependency;

/** The dependencies that are already in the local repository. Nothing is downloaded or missed. */
final class LocalJars {
  private final ProjectDependenciesResolver resolver;
  private final DefaultRepositorySystemSession offline;
  private final Log log;

  LocalJars(
      ProjectDependenciesResolver resolver,
      RepositorySystemSession session,
      boolean tests,
      Log log) {
    this.resolver = resolver;
    this.log = log;
    offline = new DefaultRepositorySystemSession(session);
    offline.setOffline(true);
    offline.setRepositoryListener(null);
    // In the build's own cache, a pom that is missing now would stay missing for the compiler.
    offline.setCache(new DefaultRepositoryCache());
    if (!tests) {
      offline.setDependencySelector(new WithoutTests(session.getDependencySelector()));
    }
  }

  /** Test libraries are often most of the poms and jars to read. */
  private record WithoutTests(DependencySelector usual) implements DependencySelector {
    @Override
    public boolean selectDependency(Dependency dependency) {
      return !dependency.getScope().equals("test") && usual.selectDependency(dependency);
    }

    @Override
    public DependencySelector deriveChildSelector(DependencyCollectionContext context) {
      return new WithoutTests(usual.deriveChildSelector(context));
    }
  }

  /** Reads the poms on a thread of its own, while the scan starts. */
  Supplier<List<Path>> lookUp(List<MavenProject> modules) {
    return CompletableFuture.supplyAsync(() -> of(modules), task -> new Thread(task).start())::join;
  }

  /** The jars that these modules use, but for their own, for which the sources speak. */
  private List<Path> of(List<MavenProject> modules) {
    long start = System.nanoTime();
    Set<String> own =
        modules.stream()
            .map(module -> module.getGroupId() + ":" + module.getArtifactId())
            .collect(Collectors.toSet());
    List<Path> jars =
        modules.stream()
            .filter(module -> !module.getPackaging().equals("pom"))
            .flatMap(module -> dependencies(module).stream())
            .map(Dependency::getArtifact)
            .filter(artifact -> artifact.getExtension().equals("jar"))
            .filter(jar -> !own.contains(jar.getGroupId() + ":" + jar.getArtifactId()))
            .map(Artifact::getFile)
            .filter(Objects::nonNull)
            .distinct()
            .filter(this::isReadable)
            .map(File::toPath)
            .toList();
    log.debug("Class path, in " + (System.nanoTime() - start) / 1_000_000 + " ms: " + jars);
    return jars;
  }

  private List<Dependency> dependencies(MavenProject module) {
    try {
      return resolver
          .resolve(new DefaultDependencyResolutionRequest(module, offline))
          .getResolvedDependencies();
    } catch (DependencyResolutionException e) {
      log.debug("Going on without some dependencies: " + e.getMessage());
      return e.getResult().getResolvedDependencies();
    }
  }

  private boolean isReadable(File jar) {
    try (ZipFile zip = new ZipFile(jar)) {
      return zip.size() > 0;
    } catch (IOException e) {
      log.debug("Going on without " + jar + ": " + e.getMessage());
      return false;
    }
  }
}
