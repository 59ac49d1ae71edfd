package io.github.tempaudit.maven;

import io.github.tempaudit.core.report.Format;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.tasks.BuildTool;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;

/** Maven's log, and how this build's user can call the plugin's other goals. */
record Maven(MavenSession session, MojoExecution execution, Log log) implements BuildTool {
  private static final String SHORT = "tempaudit:";

  @Override
  public void log(Severity severity, String line) {
    switch (severity) {
      case DEBUG -> log.debug(line);
      case INFO -> log.info(line);
      case WARN -> log.warn(line);
      case ERROR -> log.error(line);
    }
  }

  @Override
  public String place(Span span) {
    return span.file().entry().path() + ":[" + span.line() + "," + span.column() + "] ";
  }

  @Override
  public String command(String goal) {
    return "mvn " + prefix() + goal;
  }

  /** Repeats the user's own spelling. Failing that, it is short only where Maven knows it. */
  private String prefix() {
    Plugin plugin = execution.getPlugin();
    for (String goal : session.getGoals()) {
      if (goal.startsWith(SHORT) || goal.startsWith(plugin.getKey() + ":")) {
        return goal.substring(0, goal.lastIndexOf(':') + 1);
      }
    }
    boolean declared =
        Stream.of(session.getTopLevelProject(), session.getProjects().get(0))
            .allMatch(project -> project.getPlugin(plugin.getKey()) != null);
    return declared ? SHORT : plugin.getKey() + ":" + plugin.getVersion() + ":";
  }

  @Override
  public String option(String parameter) {
    return "-Dtempaudit." + parameter;
  }

  @Override
  public Optional<String> explainCommand(String rule) {
    return Optional.of(command("explain") + " " + option("rule") + "=" + rule);
  }

  @Override
  public boolean writesUsualReports() {
    return false;
  }

  @Override
  public void write(Path file, Format.Rendered report) {
    report.writeTo(file);
    LateClean.restoreAfter(session, file, report);
  }
}
