package io.github.tempaudit.maven;

import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.rules.BuiltIn;
import io.github.tempaudit.rules.fixes.Rewrites;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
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

  /** Does the goal's work. A {@link UsageException} fails the build with its message. */
  abstract void run(ScanRequest.Builder request, Reactor reactor) throws MojoFailureException;

  /** The parameters that every module should agree on. Paths may name the module, and are not. */
  List<@Nullable Object> settings() {
    return new ArrayList<>(
        Arrays.asList(
            includeTests,
            includeGenerated,
            includes,
            excludes,
            select,
            ignore,
            pedantic,
            ignoreSuppressions,
            requireReason));
  }

  @Override
  public final void execute() throws MojoFailureException {
    try {
      if (isSkipped()) {
        getLog().info("Skipped.");
      } else {
        new OncePerBuild(session, execution, getLog()).run(settings().toString(), this::scan);
      }
    } catch (UsageException e) {
      throw new MojoFailureException(
          Inert.text(Invocation.of(session, execution).translate(String.valueOf(e.getMessage()))));
    }
  }

  final ScanLog scanLog() {
    return new ScanLog(getLog(), Invocation.of(session, execution));
  }

  /** The jars of the scan. */
  Supplier<List<Path>> classpath(
      ProjectDependenciesResolver resolver, Reactor reactor, boolean tests) {
    return new LocalJars(resolver, session.getRepositorySession(), tests, getLog())
        .lookUp(reactor.modules());
  }

  /** Under -pl, a goal on the command line runs in the first module, and speaks for them all. */
  private boolean isSkipped() {
    return Parameters.flag("skip", skip, false)
        && (execution.getSource() != MojoExecution.Source.CLI
            || session.getCurrentProject().isExecutionRoot()
            || new Reactor(session, execution).modules().isEmpty());
  }

  private void scan() throws MojoFailureException {
    Reactor reactor = new Reactor(session, execution);
    reactor.skipped().forEach(module -> getLog().info("Skipped " + module.getArtifactId() + "."));
    Boolean tests = Parameters.flag("includeTests", includeTests);
    Supplier<List<Path>> jars = classpath(resolver, reactor, Boolean.TRUE.equals(tests));
    Rulebook rulebook = BuiltIn.rulebook();
    boolean generated = Parameters.flag("includeGenerated", includeGenerated, false);
    run(
        ScanRequest.builder(rulebook, reactor.directory())
            .roots(reactor.roots(generated))
            .includeTests(tests)
            .includes(Parameters.globs("includes", includes))
            .excludes(Parameters.globs("excludes", excludes))
            .select(Parameters.rules("select", select, rulebook))
            .ignore(Parameters.rules("ignore", ignore, rulebook))
            .pedantic(Parameters.flag("pedantic", pedantic))
            .ignoreSuppressions(Parameters.flag("ignoreSuppressions", ignoreSuppressions, false))
            .requireReason(Parameters.flag("requireReason", requireReason))
            .baseline(Parameters.path("baseline", baseline))
            .config(Parameters.input("config", config, reactor.directory()))
            .rewrites(Rewrites::all)
            .classpath(jars),
        reactor);
  }
}
