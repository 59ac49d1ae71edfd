package io.github.tempaudit.maven;

import io.github.tempaudit.tasks.Tasks;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyFilter;
import org.jspecify.annotations.Nullable;

/**
 * Finds the temp-file flaws in the jars that the build depends on, and fails if its sources reach
 * one. With includeTests it takes the test scope and the tests too. Nothing needs to be compiled.
 */
@Mojo(
    name = "dependencies",
    defaultPhase = LifecyclePhase.VERIFY,
    aggregator = true,
    threadSafe = true)
public final class DependenciesMojo extends ScanMojo {
  /** true (default) or false. Whether a flaw that is reached fails the build. */
  @Parameter(property = "tempaudit.failOnViolation")
  private @Nullable String failOnViolation;

  /** error, warning (default), note or none. The lowest level of flaw that fails the build. */
  @Parameter(property = "tempaudit.failOn")
  private @Nullable String failOn;

  // Not named as check's are, since a pom's configuration reaches every goal.
  /** sarif (default), json, html or text. The report's format. */
  @Parameter(property = "tempaudit.format")
  private @Nullable String dependenciesFormat;

  /** The report's file. Default: target/tempaudit-dependencies.sarif in the top project. */
  @Parameter(property = "tempaudit.outputFile")
  private @Nullable String dependenciesFile;

  private final Map<Path, String> artifacts = new LinkedHashMap<>();
  private final Set<String> unresolved = new LinkedHashSet<>();

  @Override
  void addParameters(Map<String, @Nullable String> texts) {
    texts.put("failOnViolation", failOnViolation);
    texts.put("failOn", failOn);
    texts.put("dependenciesFormat", dependenciesFormat);
    texts.put("dependenciesFile", dependenciesFile);
  }

  /** Unlike the other goals, this one needs every jar, and has Maven download those it lacks. */
  @Override
  Supplier<List<Path>> classpath(
      ProjectDependenciesResolver resolver, Reactor reactor, boolean tests) {
    Set<String> own =
        reactor.session().getProjects().stream()
            .map(module -> module.getGroupId() + ":" + module.getArtifactId())
            .collect(Collectors.toSet());
    DependencyFilter wanted =
        (node, parents) ->
            node.getDependency() != null
                && (tests || !node.getDependency().getScope().equals("test"))
                && List.of("jar", "war").contains(node.getArtifact().getExtension())
                && !own.contains(
                    node.getArtifact().getGroupId() + ":" + node.getArtifact().getArtifactId());
    for (MavenProject module : reactor.modules()) {
      DependencyResolutionResult result;
      try {
        result =
            resolver.resolve(
                new DefaultDependencyResolutionRequest(
                        module, reactor.session().getRepositorySession())
                    .setResolutionFilter(wanted));
      } catch (DependencyResolutionException e) {
        result = e.getResult();
        unresolved.add(module.getArtifactId() + ": " + e.getMessage());
      }
      for (Dependency dependency : result.getResolvedDependencies()) {
        Artifact jar = dependency.getArtifact();
        artifacts.putIfAbsent(
            jar.getFile().toPath(),
            jar.getGroupId() + ":" + jar.getArtifactId() + ":" + jar.getBaseVersion());
      }
    }
    return () -> List.copyOf(artifacts.keySet());
  }

  @Override
  void run(Tasks tasks) {
    tasks.dependencies(artifacts, unresolved);
  }
}
