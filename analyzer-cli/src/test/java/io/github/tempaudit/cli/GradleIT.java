package io.github.tempaudit.cli;

import static io.github.tempaudit.cli.Repository.READABLE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.TempAudit;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The manual's Gradle task, under the real Gradle. */
@DisabledOnOs(OS.WINDOWS)
class GradleIT {
  private static final String FENCE = "```groovy\n";

  @TempDir Path directory;

  @Test
  void theTaskJoinsCheckAndFailsOnFindings() throws Exception {
    Repository project = new Repository(directory.resolve("work"));
    Shell shell = project.shell;
    shell.assumeInstalled("gradle");
    String page = Files.readString(Shell.CHECKOUT.resolve("docs/ci.md"));
    int start = page.indexOf(FENCE) + FENCE.length();
    project.write(
        "build.gradle",
        "apply plugin: 'java'\n" + page.substring(start, page.indexOf("```", start)));
    project.write("settings.gradle", "");
    install(directory.resolve("repository"), TempAudit.version());
    shell.set("GRADLE_USER_HOME", directory.resolve("gradle").toString());
    String check = "gradle --no-daemon --offline -Dmaven.repo.local=\"$PWD/../repository\" check";

    project.method("src/main/java/A.java", READABLE);
    Run failed = shell.run(check);
    assertThat(failed.exit()).isNotZero();
    assertThat(failed.out()).as(failed.err()).contains("warning[shared-permissions]");

    shell.output("tempaudit baseline");
    assertThat(shell.output(check)).contains(":tempaudit", "BUILD SUCCESSFUL");
  }

  /** Installs the jar that holds its own dependencies, so that nothing is downloaded. */
  private static void install(Path repository, String version) throws Exception {
    Path home = repository.resolve("io/github/tempaudit/tempaudit-cli").resolve(version);
    Files.createDirectories(home);
    Files.copy(Shell.JAR, home.resolve("tempaudit-cli-" + version + ".jar"));
    Files.writeString(
        home.resolve("tempaudit-cli-" + version + ".pom"),
        """
        <project><modelVersion>4.0.0</modelVersion><groupId>io.github.tempaudit</groupId>
        <artifactId>tempaudit-cli</artifactId><version>%s</version></project>
        """
            .formatted(version));
  }
}
