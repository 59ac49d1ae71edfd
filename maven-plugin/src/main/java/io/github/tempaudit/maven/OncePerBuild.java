package io.github.tempaudit.maven;

import java.util.concurrent.CompletableFuture;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.eclipse.aether.SessionData;

/**
 * Maven runs an inherited execution in every module. The first to get there does the work, before
 * any module is installed or deployed, and the others share its verdict.
 */
final class OncePerBuild {

  private final MavenSession session;
  private final MojoExecution execution;
  private final Log log;

  OncePerBuild(MavenSession session, MojoExecution execution, Log log) {
    this.session = session;
    this.execution = execution;
    this.log = log;
  }

  void run(String settings, Runnable work) throws MojoFailureException {
    if (execution.getSource() == MojoExecution.Source.CLI) {
      work.run();
      return;
    }
    // Only the JDK's types are shared, since modules may load the plugin apart from one another.
    SessionData shared = session.getRepositorySession().getData();
    String key = "tempaudit:" + execution.getGoal() + "@" + execution.getExecutionId();
    CompletableFuture<Boolean> passed = new CompletableFuture<>();
    if (shared.set(key, null, passed)) {
      shared.set(key + " module", session.getCurrentProject().getArtifactId());
      shared.set(key + " settings", settings);
      try {
        work.run();
        passed.complete(true);
      } finally {
        passed.complete(false);
      }
      return;
    }
    boolean firstPassed = Boolean.TRUE.equals(((CompletableFuture<?>) shared.get(key)).join());
    Object first = shared.get(key + " module");
    if (!settings.equals(shared.get(key + " settings"))) {
      log.warn(
          "This module's own parameters have no effect: the reactor is scanned once, with those of "
              + first
              + ". Move them to the parent pom or tempaudit.toml.");
    }
    if (!firstPassed) {
      throw new MojoFailureException("the scan of the reactor failed; see the log of " + first);
    }
    log.info("Already scanned, in " + first + ".");
  }
}
