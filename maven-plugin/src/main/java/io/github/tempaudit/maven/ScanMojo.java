package io.github.tempaudit.maven;

import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.tasks.Build;
import io.github.tempaudit.tasks.Parameters;
import io.github.tempaudit.tasks.TaskFailure;
import io.github.tempaudit.tasks.Tasks;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.jspecify.annotations.Nullable;

/**
 * A goal that scans the reactor once, as a whole. Parameters are text without defaults: Maven would
 * read a misspelt boolean as false, and a default would hide the value in tempaudit.toml.
 */
abstract class ScanMojo extends AbstractMojo {
  /** The modules should agree on every other parameter. */
  private static final Set<String> MAY_NAME_THE_MODULE =
      Set.of(
          "baseline",
          "config",
          "outputFile",
          "category",
          "patchFile",
          "inventoryFile",
          "dependenciesFile");

  /** true or false (default). Skips the goal; set in one module, it leaves that module out. */
  @Parameter(property = "tempaudit.skip")
  private @Nullable String skip;

  /** true or false (default). Scans the test source roots too. */
  @Parameter(property = "tempaudit.includeTests")
  private @Nullable String includeTests;

  /** true or false (default). Scans the sources that were generated into the build directory. */
  @Parameter(property = "tempaudit.includeGenerated")
  private @Nullable String includeGenerated;

  /** Globs, from a source root or the top directory. If there are any, a file must match one. */
  @Parameter(property = "tempaudit.includes")
  private @Nullable List<String> includes;

  /** Globs to leave out, besides those of tempaudit.toml, written as in .gitignore. */
  @Parameter(property = "tempaudit.excludes")
  private @Nullable List<String> excludes;

  /** The ids of the only rules to run. */
  @Parameter(property = "tempaudit.select")
  private @Nullable List<String> select;

  /** The ids of rules to switch off, besides those of tempaudit.toml. */
  @Parameter(property = "tempaudit.ignore")
  private @Nullable List<String> ignore;

  /** true or false (default). Adds low-confidence findings, and reports unused suppressions. */
  @Parameter(property = "tempaudit.pedantic")
  private @Nullable String pedantic;

  /** true or false (default). Includes what comments and annotations suppress. */
  @Parameter(property = "tempaudit.ignoreSuppressions")
  private @Nullable String ignoreSuppressions;

  /** true or false (default). A suppression comment counts only if it gives a reason. */
  @Parameter(property = "tempaudit.requireReason")
  private @Nullable String requireReason;

  /** The file of accepted findings. Default: the nearest tempaudit-baseline.json. */
  @Parameter(property = "tempaudit.baseline")
  private @Nullable String baseline;

  /** The configuration file. Default: the nearest tempaudit.toml. */
  @Parameter(property = "tempaudit.config")
  private @Nullable String config;

  @SuppressWarnings("NullAway.Init")
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  @SuppressWarnings("NullAway.Init")
  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  @Inject private ProjectDependenciesResolver resolver;

  /** Does the goal's work. */
  abstract void run(Tasks tasks);

  /** Adds the goal's own parameters. */
  void addParameters(Map<String, @Nullable String> texts) {}

  private Parameters parameters() {
    Map<String, @Nullable String> texts = new TreeMap<>();
    texts.put("includeTests", includeTests);
    texts.put("includeGenerated", includeGenerated);
    texts.put("includes", joined(includes));
    texts.put("excludes", joined(excludes));
    texts.put("select", joined(select));
    texts.put("ignore", joined(ignore));
    texts.put("pedantic", pedantic);
    texts.put("ignoreSuppressions", ignoreSuppressions);
    texts.put("requireReason", requireReason);
    texts.put("baseline", baseline);
    texts.put("config", config);
    addParameters(texts);
    Map<String, String> given = new TreeMap<>();
    texts.forEach((name, text) -> given.put(name, Objects.requireNonNullElse(text, "")));
    return new Parameters(given);
  }

  /** Maven splits a property at every comma, even in a glob's braces, and an element at none. */
  private static String joined(@Nullable List<String> items) {
    return items == null
        ? ""
        : items.stream().filter(Objects::nonNull).collect(Collectors.joining(","));
  }

  @Override
  public final void execute() throws MojoFailureException {
    Maven maven = new Maven(session, execution, getLog());
    Parameters parameters = parameters();
    Map<String, String> shared = new TreeMap<>(parameters.texts());
    shared.keySet().removeAll(MAY_NAME_THE_MODULE);
    try {
      if (isSkipped()) {
        getLog().info("Skipped.");
      } else {
        new OncePerBuild(session, execution, getLog())
            .run(shared.toString(), () -> scan(maven, parameters));
      }
    } catch (TaskFailure e) {
      throw new MojoFailureException(e.getMessage());
    } catch (UsageException e) {
      throw new MojoFailureException(Inert.text(maven.translate(String.valueOf(e.getMessage()))));
    }
  }

  /** The jars of the scan. */
  Supplier<List<Path>> classpath(
      ProjectDependenciesResolver resolver, Reactor reactor, boolean tests) {
    return new LocalJars(resolver, session.getRepositorySession(), tests, getLog())
        .lookUp(reactor.modules());
  }

  /** Under -pl, a goal on the command line runs in the first module, and speaks for them all. */
  private boolean isSkipped() {
    return Parameters.of("skip", skip).flag("skip", false)
        && (execution.getSource() != MojoExecution.Source.CLI
            || session.getCurrentProject().isExecutionRoot()
            || new Reactor(session, execution).modules().isEmpty());
  }

  private void scan(Maven maven, Parameters parameters) {
    Reactor reactor = new Reactor(session, execution);
    reactor.skipped().forEach(module -> getLog().info("Skipped " + module.getArtifactId() + "."));
    Supplier<List<Path>> jars =
        classpath(resolver, reactor, parameters.flag("includeTests", false));
    List<Build.Sources> sources =
        ModuleSources.of(reactor, parameters.flag("includeGenerated", false));
    run(
        new Tasks(
            maven,
            parameters,
            new Build(reactor.directory(), reactor.buildDirectory(), sources, jars)));
  }
}
