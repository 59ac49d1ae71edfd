package io.github.tempaudit.cli;

import static io.github.tempaudit.cli.Repository.READABLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script behind action.yml, with the variables that a runner would set. */
@DisabledOnOs(OS.WINDOWS)
@Tag("other-programs")
class ActionIT {
  private static final String RUN = "\"$CHECKOUT/action/run\" ";

  @TempDir Path directory;
  private Repository repository;
  private Shell shell;

  @BeforeEach
  void createRunner() throws Exception {
    repository = new Repository(directory.resolve("work"));
    shell = repository.shell;
    shell.set("RUNNER_TEMP", directory.resolve("runner temp").toString());
    shell.set("GITHUB_OUTPUT", directory.resolve("outputs").toString());
    shell.set("INPUT_PATHS", ".");
    shell.set("INPUT_FORMAT", "github");
  }

  @Test
  void itGatesAPullRequestOnWhatIsNew() throws Exception {
    shell.output(RUN + "build");
    repository.method("Old.java", READABLE);
    shell.output("tempaudit baseline");
    repository.commit();
    assertThat(shell.output(RUN + "check")).isEmpty();

    shell.output("git checkout -q -b topic");
    repository.method("New.java", READABLE);
    Run added = shell.run(RUN + "check");
    assertThat(added.exit()).isEqualTo(1);
    assertThat(added.out()).startsWith("::warning file=New.java,line=3,").hasLineCount(1);

    shell.output("rm tempaudit-baseline.json");
    shell.set("INPUT_SINCE", "main");
    shell.set("INPUT_FAIL_ON", "error");
    assertThat(shell.output(RUN + "check")).isEqualTo(added.out());
  }

  @Test
  void inputsStayText() throws Exception {
    shell.output(RUN + "build");
    String awkward = "--a b; $(touch ran) *";
    repository.method(awkward + "/A.java", READABLE);
    repository.method("second/B.java", READABLE);
    repository.method("third/C.java", READABLE);
    shell.set("INPUT_PATHS", awkward + "\r\n\nsecond\n");
    shell.set("INPUT_OUTPUT", "`touch ran`.txt");
    shell.set("INPUT_FORMAT", "concise");
    shell.set("INPUT_ARGUMENTS", "--fail-on\nnone\n--exclude=no such $(touch ran)");
    shell.output(RUN + "check");
    assertThat(Files.readAllLines(repository.root.resolve("`touch ran`.txt")))
        .map(line -> line.split(":", -1)[0])
        .containsExactly(awkward + "/A.java", "second/B.java");
    assertThat(repository.root.resolve("ran")).doesNotExist();
  }

  @Test
  void theCacheKeyFollowsTheSourcesAndNotTheBuild() throws Exception {
    shell.output(
        """
        cp -R "$CHECKOUT/action" . && mkdir -p rules/src/main rules/target &&
        echo one >rules/src/main/A.java && action/run locate &&
        echo built >rules/target/pom.xml && action/run locate &&
        echo two >rules/src/main/A.java && action/run locate
        """);
    List<String> outputs = Files.readAllLines(directory.resolve("outputs"));
    assertThat(outputs.get(0)).matches("key=tempaudit-[0-9a-f]+");
    assertThat(outputs.get(0)).isEqualTo(outputs.get(2)).isNotEqualTo(outputs.get(4));
    assertThat(outputs.get(1)).isEqualTo("directory=" + directory.resolve("runner temp/tempaudit"));
  }

  @Test
  void theActionPassesEachInputAsAVariableThatTheScriptReads() throws Exception {
    String action = Files.readString(Shell.CHECKOUT.resolve("action.yml"));
    List<String> variables =
        Pattern.compile("(?m)^  ([a-z-]+):\n    description")
            .matcher(action)
            .results()
            .map(input -> "INPUT_" + input.group(1).replace('-', '_'))
            .toList();
    assertThat(action.lines().filter(line -> line.contains("${{ inputs.")))
        .hasSameSizeAs(variables)
        .allMatch(line -> line.strip().startsWith("INPUT_"))
        .isNotEmpty();
    String script = Files.readString(Shell.CHECKOUT.resolve("action/run"));
    for (String variable : variables) {
      assertThat(action).containsIgnoringCase(variable + ": ");
      assertThat(script).containsIgnoringCase("${" + variable + ":-}");
    }
  }
}
