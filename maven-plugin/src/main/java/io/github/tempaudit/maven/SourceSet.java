package io.github.tempaudit.maven;

import io.github.tempaudit.core.config.Values;
import io.github.tempaudit.core.source.SourceRoot;
import io.github.tempaudit.tasks.Parameters;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * A module's main or test sources. The module may not have been built yet, so the roots that
 * plugins would add are read from its pom.
 */
enum SourceSet {
  MAIN("compile", "add-source", "generated-sources"),
  TEST("testCompile", "add-test-source", "generated-test-sources");

  static final String COMPILER = "org.apache.maven.plugins:maven-compiler-plugin";
  private static final String BUILD_HELPER = "org.codehaus.mojo:build-helper-maven-plugin";

  private final String compilerGoal;
  private final String helperGoal;
  private final String generatedDirectory;

  SourceSet(String compilerGoal, String helperGoal, String generatedDirectory) {
    this.compilerGoal = compilerGoal;
    this.helperGoal = helperGoal;
    this.generatedDirectory = generatedDirectory;
  }

  List<SourceRoot> roots(PomSettings pom, Path project, boolean includeGenerated) {
    MavenProject module = pom.module();
    Path home = module.getBasedir().toPath();
    Path output = home.resolve(module.getBuild().getDirectory()).normalize();
    List<String> names =
        new ArrayList<>(
            this == MAIN ? module.getCompileSourceRoots() : module.getTestCompileSourceRoots());
    names.addAll(pom.items(BUILD_HELPER, helperGoal, "sources"));
    names.addAll(pom.items(COMPILER, compilerGoal, "compileSourceRoots"));
    names.add(output.resolve(generatedDirectory).toString());
    return names.stream()
        .map(name -> home.resolve(Values.path(name.replace('\\', '/'))).normalize())
        .filter(root -> includeGenerated || !root.startsWith(output))
        .filter(root -> !Files.notExists(root))
        .distinct()
        .map(
            root ->
                new SourceRoot(
                    root,
                    encoding(pom),
                    new SourceRoot.Declared(project, this == TEST, root.startsWith(output))))
        .toList();
  }

  /** The ids of the compiler's executions for these sources. */
  List<String> compilations(PomSettings pom) {
    List<String> ids = new ArrayList<>(List.of("default-" + compilerGoal));
    Stream.ofNullable(pom.module().getPlugin(COMPILER))
        .flatMap(plugin -> plugin.getExecutions().stream())
        .filter(execution -> execution.getGoals().contains(compilerGoal))
        .forEach(execution -> ids.add(execution.getId()));
    return ids;
  }

  private Optional<String> compilerSetting(PomSettings pom, String name, String property) {
    return pom.value(COMPILER, "default-" + compilerGoal, name, property);
  }

  private @Nullable Charset encoding(PomSettings pom) {
    String name =
        compilerSetting(pom, "encoding", "encoding")
            .or(() -> compilerSetting(pom, "encoding", "project.build.sourceEncoding"))
            .orElse(null);
    String parameter = "encoding' of '" + pom.module().getArtifactId();
    return Parameters.of(parameter, name).read(parameter, Values::encoding);
  }
}
