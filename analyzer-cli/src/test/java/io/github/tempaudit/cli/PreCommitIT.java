package io.github.tempaudit.cli;

import static io.github.tempaudit.cli.Repository.READABLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The hook, under the real pre-commit. */
@DisabledOnOs(OS.WINDOWS)
@Tag("other-programs")
class PreCommitIT {
  @TempDir Path directory;

  @Test
  void oneScanOfTheStagedFilesStopsACommit() throws Exception {
    // Laid out as a distribution, so that the launcher need not build the jar again.
    Repository hooks = new Repository(directory.resolve("hooks"));
    hooks.shell.assumeInstalled("pre-commit");
    hooks.shell.output(
        """
        cp -R "$CHECKOUT/.pre-commit-hooks.yaml" "$CHECKOUT/bin" . && mkdir lib && cp "$JAR" lib
        """);
    hooks.commit();

    Repository work = new Repository(directory.resolve("work"));
    work.shell.set("PRE_COMMIT_HOME", directory.resolve("cache").toString());
    work.shell.set("TEMPAUDIT_NO_CACHE", "1");
    work.write(
        ".pre-commit-config.yaml",
        """
        repos:
          - repo: file://%s
            rev: '%s'
            hooks:
              - id: tempaudit
        """
            .formatted(hooks.root, hooks.shell.output("git rev-parse HEAD").strip()));
    work.method("Old.java", READABLE);
    work.type(
        "Places.java",
        "static File root() { return new File(System.getProperty(\"java.io.tmpdir\")); }");
    work.commit();
    work.shell.output("pre-commit install");

    // Enough files that pre-commit would share them out, were the hook not serial.
    work.method("-q/Dashed.java", "");
    for (int i = 0; i < 17; i++) {
      work.method("Plain" + i + ".java", "");
    }
    work.method("src/test/java/Helper.java", READABLE);
    work.method("Pages.java", "Files.write(new File(Places.root(), \"page\").toPath(), data);");
    Run refused = work.shell.run("git add -A && git commit -m change");
    assertThat(refused.exit()).isNotZero();
    assertThat(refused.err())
        .contains("warning[predictable-name]", "19 Java files seen")
        .containsOnlyOnce(" seen: ")
        .doesNotContain("Old.java", "Helper.java");

    work.method("Pages.java", "");
    work.commit();
  }
}
