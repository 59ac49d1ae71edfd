package io.github.tempaudit.maven;

import io.github.tempaudit.tasks.Parameters;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/** The modules that this build selected, and the project at their top. */
final class Reactor {
  private final MavenSession session;
  private final MavenProject top;
  private final List<MavenProject> modules = new ArrayList<>();
  private final List<MavenProject> skipped = new ArrayList<>();

  Reactor(MavenSession session, MojoExecution execution) {
    this.session = session;
    // Under -pl, Maven's own top-level project is merely the first that was selected.
    this.top =
        Objects.requireNonNullElse(session.getAllProjects(), session.getProjects()).stream()
            .filter(MavenProject::isExecutionRoot)
            .findFirst()
            .orElse(session.getTopLevelProject());
    for (MavenProject module : session.getProjects()) {
      String skip =
          pom(module)
              .value(
                  execution.getPlugin().getKey(),
                  execution.getExecutionId(),
                  "skip",
                  "tempaudit.skip")
              .orElse(null);
      (Parameters.of("skip", skip).flag("skip", false) ? skipped : modules).add(module);
    }
  }

  MavenSession session() {
    return session;
  }

  /** The directory of the pom that Maven was started on, where relative paths begin. */
  Path directory() {
    return top.getBasedir().toPath().toAbsolutePath().normalize();
  }

  Path buildDirectory() {
    return directory().resolve(top.getBuild().getDirectory());
  }

  /** The modules to scan. */
  List<MavenProject> modules() {
    return List.copyOf(modules);
  }

  List<MavenProject> skipped() {
    return List.copyOf(skipped);
  }

  PomSettings pom(MavenProject module) {
    return new PomSettings(module, session);
  }
}
