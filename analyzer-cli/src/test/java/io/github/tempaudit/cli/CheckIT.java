package io.github.tempaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import io.github.tempaudit.core.check.Rule;
import io.github.tempaudit.core.check.RuleInfo;
import io.github.tempaudit.core.support.AtomicFile;
import io.github.tempaudit.rules.BuiltIn;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code check} and {@code explain} through the launcher, on a copy of the demo. */
@DisabledOnOs(OS.WINDOWS)
class CheckIT {
  private static final String SOURCES = "shop/src/main/java/shop/";

  @TempDir Path repository;
  private Shell shell;

  @BeforeEach
  void copyTheDemo() throws Exception {
    shell = new Shell(repository);
    shell.output("mkdir .git shop && cp -R \"$CHECKOUT/testdata/demo/src\" shop");
    // A launcher that finds its jar stale says so, which is no part of what is tested here.
    shell.output("tempaudit --version");
  }

  /** {@code -Dsnapshots=update} rewrites the stored text first. */
  @Test
  void theDemoReadsAsItsSnapshot() throws Exception {
    Run run = shell.run("cd shop && tempaudit check 2>&1");
    Path snapshot = Path.of("src/test/snapshots/demo.txt");
    if ("update".equals(System.getProperty("snapshots"))) {
      AtomicFile.write(snapshot, run.out());
    }
    assertThat(run).isEqualTo(new Run(1, Files.readString(snapshot), ""));
  }

  @Test
  void theJarRunsAloneAndEveryWayGivesTheSameBytes() throws Exception {
    String sarif = " check --format sarif --fail-on none";
    String expected = shell.output("tempaudit" + sarif);
    assertThat(expected).contains("\"uri\": \"" + SOURCES + "Uploads.java\"");
    for (String command :
        List.of(
            "cp \"$JAR\" . && \"$JAVA_HOME/bin/java\" -jar tempaudit.jar" + sarif,
            "tempaudit" + sarif + " --threads 1",
            "tempaudit" + sarif + " --threads 7 --parse-everything",
            "cd shop/src && tempaudit" + sarif,
            "here=$PWD && cd / && tempaudit" + sarif + " \"$here/shop\"")) {
      assertThat(shell.output(command)).as(command).isEqualTo(expected);
    }
  }

  @Test
  void aTestsPathsDoNotFlowIntoTheCodeThatItTests() throws Exception {
    Path sources = repository.resolve("app/src");
    AtomicFile.write(
        sources.resolve("main/java/Job.java"),
        """
      class Job {
        String dir;
        void run() { new java.io.File(dir, "job.lock").mkdir(); }
      }
      """);
    String user =
        "class User { void use(Job job) { job.dir = System.getProperty(\"java.io.tmpdir\"); } }";
    AtomicFile.write(sources.resolve("test/java/User.java"), user);
    assertThat(shell.output("tempaudit check --include-tests app")).isEmpty();
    shell.output("mv app/src/test/java/User.java app/src/main/java");
    assertThat(shell.run("tempaudit check app").out()).contains("predictable-name");
  }

  @Test
  void theThresholdAndTheRulesDecideTheExitCode() throws Exception {
    assertThat(shell.run("tempaudit check --fail-on error").exit()).isZero();
    Run one = shell.run("tempaudit check -q --format concise --select permission-reset,dir-escape");
    assertThat(one.exit()).isEqualTo(1);
    assertThat(one.out())
        .startsWith(SOURCES + "Uploads.java:16:7: warning[permission-reset]: ")
        .hasLineCount(1);
    assertThat(one.err()).isEmpty();
    assertThat(shell.output("tempaudit check " + SOURCES + "Catalogue.java")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "missing, does not exist",
    ".git, no Java source found",
    "--exclude shop, 6 files left out",
    "--ignore dir-escap, did you mean 'dir-escape'?",
    "--output shop, it is a directory",
  })
  void badInputIsOneLineAndExit2(String arguments, String message) throws Exception {
    Run run = shell.run("tempaudit check " + arguments);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  @Test
  void aSkippedFileIsAlwaysNamedAndCanFailTheScan() throws Exception {
    shell.output("ln -s gone Lost.java");
    Run quiet = shell.run("tempaudit check -q --fail-on none --format sarif");
    assertThat(quiet.exit()).isZero();
    assertThat(quiet.err()).startsWith("warning: Lost.java: skipped: ").hasLineCount(1);
    assertThat(quiet.out()).contains("\"uri\": \"Lost.java\"");
    assertThat(shell.run("tempaudit check --fail-on-skipped -o report").exit()).isEqualTo(2);
    assertThat(repository.resolve("report")).isNotEmptyFile();
  }

  @Test
  void outputIsWrittenWithTheUmasksModeAndTheSummaryPrinted() throws Exception {
    Run run = shell.run("umask 002; tempaudit check --format gitlab --output out/report.json");
    Path report = repository.resolve("out/report.json");
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("6 Java files seen", "4 findings");
    assertThat(JsonParser.parseString(Files.readString(report)).getAsJsonArray()).hasSize(4);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(report)))
        .isEqualTo("rw-rw-r--");
  }

  @Test
  void aFailedWriteLeavesTheOldReport() throws Exception {
    shell.output("tempaudit --version && mkdir out && echo old > out/report");
    Run run = shell.run("ulimit -f 4; tempaudit check --format sarif -o out/report");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).startsWith("error: cannot write ").hasLineCount(1);
    assertThat(shell.output("ls -A out; cat out/report")).isEqualTo("report\nold\n");
  }

  @Test
  void aClosedPipeIsAClearFailure() throws Exception {
    Run run = shell.run("mkfifo pipe; true < pipe & exec 3> pipe; wait; tempaudit check >&3");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).startsWith("error: cannot write to standard output").hasLineCount(1);
  }

  @Test
  void outputMayBeAPipe() throws Exception {
    assertThat(
            shell.output(
                "mkfifo pipe; cat pipe & tempaudit check --format github -o pipe; wait; [ -p pipe ]"))
        .startsWith("::warning file=" + SOURCES)
        .hasLineCount(4);
  }

  @Test
  void aNonAsciiPathWorksInTheCLocale() throws Exception {
    Run run =
        shell.run(
            """
            name=$(printf 'donn\\303\\251es') && mv shop "$name" &&
            LC_ALL=C tempaudit check --format concise "$name"
            """);
    assertThat(run.out()).startsWith("données/src/main/java/shop/").hasLineCount(4);
  }

  /** Maven has no launcher to set a locale for it, and neither has the jar. */
  @Test
  void reportsAndBaselinesSpellNamesAlikeInEveryLocale() throws Exception {
    shell.output("mv shop \"$(printf 'donn\\303\\251es +')\"");
    String inC = "LC_ALL=C \"$JAVA_HOME/bin/java\" -jar \"$JAR\" ";
    assertThat(shell.run(inC + "check --format sarif").out())
        .contains("\"donn%C3%A9es%20%2B/src/main/java/shop/Invoices.java\"");
    shell.output("tempaudit baseline && rm donn*/src/main/java/shop/Invoices.java");
    assertThat(shell.run(inC + "check").err()).contains("No new findings.", "Fixed: 1 finding");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aPathThatExistsIsNotSaidToBeMissing() throws Exception {
    assertThat(shell.run("echo | tempaudit check /dev/stdin").err()).contains("is a pipe");
    Run unreadableName = shell.run("n=$(printf '\\377') && mv shop $n && cd $n && tempaudit check");
    assertThat(unreadableName.exit()).isEqualTo(2);
    assertThat(unreadableName.err()).contains("run from one above it");
  }

  @Test
  void codeWithNoTempUseNeverLoadsTheParser() throws Exception {
    shell.set("TEMPAUDIT_OPTS", "-Xlog:class+load:file=loaded:none:filecount=0");
    Run run =
        shell.run(
            "mkdir a; echo 'class A { int a() { return 1; } }' > a/A.java; tempaudit check --stats a");
    assertThat(run.err()).contains("walk ", "Parsed 0 members in 0 files.", "No findings.");
    assertThat(Files.readString(repository.resolve("loaded")))
        .contains("TempAudit")
        .doesNotContain("com.github.javaparser", "org.tomlj");
  }

  @Test
  void explainListsTheRulesAndPrintsTheirPages() throws Exception {
    List<RuleInfo> rules = BuiltIn.rulebook().rules().stream().map(Rule::info).toList();
    assertThat(shell.output("tempaudit explain")).hasLineCount(rules.size());
    assertThat(shell.output("tempaudit explain " + rules.get(0).id()))
        .isEqualTo(rules.get(0).page());
  }
}
