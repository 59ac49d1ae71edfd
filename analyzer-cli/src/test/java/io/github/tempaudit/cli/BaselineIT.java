package io.github.tempaudit.cli;

import static io.github.tempaudit.cli.Repository.LEAKS_ON_FAILURE;
import static io.github.tempaudit.cli.Repository.READABLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class BaselineIT {
  @TempDir Path directory;
  private Repository repository;
  private Shell shell;

  @BeforeEach
  void createRepository() throws Exception {
    repository = new Repository(directory.resolve("work"));
    shell = repository.shell;
  }

  @Test
  void aFindingThatGotWorseIsReportedAndOneThatGotBetterIsNot() throws Exception {
    String narrowing = "f.setReadable(false, false); f.setReadable(true, true);";
    repository.method("A.java", LEAKS_ON_FAILURE);
    repository.method("B.java", READABLE.replace("\n", "\n" + narrowing + "\n"));
    assertThat(shell.run("tempaudit baseline").err()).contains("Accepted 2 findings");
    repository.commit();

    repository.edit("A.java", "Files.delete(p);", "");
    repository.edit("B.java", narrowing, "");
    Run worse = repository.check("");
    assertThat(worse.exit()).isEqualTo(1);
    assertThat(worse.out()).contains("warning[missing-cleanup]", "warning[shared-permissions]");
    assertThat(worse.err()).contains("Worse than before: 2 findings.").doesNotContain("Fixed");

    assertThat(shell.run("tempaudit baseline").err()).contains("Accepted 2 findings");
    shell.output("git checkout -q A.java B.java");
    assertThat(repository.check("--fail-on note").exit()).isZero();
  }

  @Test
  void aConfiguredLevelNeitherMakesAFindingWorseNorHidesThatItIs() throws Exception {
    repository.method("A.java", LEAKS_ON_FAILURE);
    shell.output("tempaudit baseline");
    repository.write("tempaudit.toml", "[levels]\nmissing-cleanup = 'error'");
    assertThat(repository.check("").exit()).isZero();
    shell.output("tempaudit baseline");
    repository.edit("A.java", "Files.delete(p);", "");
    assertThat(repository.check("").out()).contains("error[missing-cleanup]");
  }

  @Test
  void whatTheFirstReleaseAcceptedAndSuppressedStaysSo() throws Exception {
    shell.output("cp -R \"$CHECKOUT/analyzer-cli/src/test/released/.\" .");
    Run old = repository.check("--fail-on note");
    assertThat(old.out()).isEmpty();
    assertThat(old.err()).contains("1 suppressed", "entries with no level").doesNotContain("Fixed");

    String creation = "File.createTempFile(\"report\", \".txt\");";
    repository.edit("app/Spool.java", creation, creation + " report.delete(); report.mkdir();");
    assertThat(repository.check("").out()).contains("error[recreate-race]");
    repository.edit("app/Spool.java", " report.delete(); report.mkdir();", "");

    assertThat(shell.run("tempaudit baseline").err()).contains("0 added, 0 removed");
    Run upgraded = repository.check("--fail-on note");
    assertThat(upgraded.exit()).isZero();
    assertThat(upgraded.err()).doesNotContain("no level");
  }

  @Test
  void runsAtOnceKeepEachOthersEntries() throws Exception {
    for (String name : new String[] {"A", "B", "C"}) {
      repository.method(name + "/" + name + ".java", READABLE);
    }
    // The lock is held until all three are well under way.
    shell.output(
        """
        touch tempaudit-baseline.json.lock
        for part in A B C; do tempaudit baseline $part & done
        sleep 5; [ ! -e tempaudit-baseline.json ] && rm tempaudit-baseline.json.lock && wait
        """);
    assertThat(repository.check("").err()).contains("No new findings.", "3 in the baseline");
    assertThat(repository.root.resolve("tempaudit-baseline.json.lock")).doesNotExist();
  }

  @Test
  void aReadOnlyBaselineIsLeftAlone() throws Exception {
    repository.method("A.java", READABLE);
    shell.output("tempaudit baseline && chmod a-w tempaudit-baseline.json && tempaudit baseline");
    String before = Files.readString(repository.root.resolve("tempaudit-baseline.json"));
    repository.method("B.java", READABLE);
    Run run = shell.run("tempaudit baseline");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("is read-only; make it writable").hasLineCount(1);
    assertThat(repository.root.resolve("tempaudit-baseline.json")).hasContent(before);
  }

  @Test
  void accentsAndNumbersMayBeSpeltEitherWay() throws Exception {
    repository.method("A.java", READABLE.replace("abc", "caf\u00e9"));
    repository.edit("A.java", "run", "cr\u00e9er");
    shell.output("mv A.java \"$(printf '\\303\\251').java\" && tempaudit baseline");
    shell.output("mv *.java A.java");
    repository.edit("A.java", "\u00e9", "e\u0301");
    shell.output("mv A.java \"$(printf 'e\\314\\201').java\"");
    repository.edit("tempaudit-baseline.json", "\"version\": 2", "\"version\": 2.0");
    assertThat(repository.check("").err()).contains("No new findings.").doesNotContain("Fixed");
  }

  /** Each release wrote its baseline with these findings at their effects, and not their causes. */
  @Test
  void findingsThatHaveMovedToTheirCauseStayAccepted() throws Exception {
    shell.output("cp -R \"$CHECKOUT/analyzer-cli/src/test/moved/.\" .");
    assertThat(repository.check("").exit()).isEqualTo(1);
    for (String file : new String[] {"version1.json", "version2.json"}) {
      Run run = repository.check("--fail-on note --baseline " + file);
      assertThat(run.err()).as(file).contains("No new findings.", "5 in the baseline");
    }
  }
}
