package io.github.tempaudit.maven;

import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/**
 * How this build's user can call the plugin's other goals.
 *
 * @param prefix what goes before a goal's name, with its colon
 */
record Invocation(String prefix) {
  private static final String SHORT = "tempaudit:";

  /** Repeats the user's own spelling. Failing that, it is short only where Maven knows it. */
  static Invocation of(MavenSession session, MojoExecution execution) {
    Plugin plugin = execution.getPlugin();
    for (String goal : session.getGoals()) {
      if (goal.startsWith(SHORT) || goal.startsWith(plugin.getKey() + ":")) {
        return new Invocation(goal.substring(0, goal.lastIndexOf(':') + 1));
      }
    }
    boolean declared =
        Stream.of(session.getTopLevelProject(), session.getProjects().get(0))
            .allMatch(project -> declares(project, plugin));
    return new Invocation(declared ? SHORT : plugin.getKey() + ":" + plugin.getVersion() + ":");
  }

  private static boolean declares(MavenProject project, Plugin plugin) {
    return project.getPlugin(plugin.getKey()) != null;
  }

  String command(String goal) {
    return "mvn " + prefix + goal;
  }

  /**
   * Turns the advice in one of the analyzer's own lines from the command line's terms to Maven's.
   */
  String translate(String line) {
    return line.replace("--pedantic", "-Dtempaudit.pedantic")
        .replace("--unsafe", "-Dtempaudit.unsafe")
        .replace("tempaudit inventory --undecided", command("inventory -Dtempaudit.undecided"))
        .replace("'tempaudit ", "'" + command(""));
  }
}
