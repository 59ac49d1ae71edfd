package io.github.tempaudit.cli;

import static io.github.tempaudit.cli.Repository.READABLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --since} blames no code that is only elsewhere, and still sees a flaw that is new. */
@DisabledOnOs(OS.WINDOWS)
@Tag("other-programs")
class MovedCodeIT {
  private static final Pattern ADVICE = Pattern.compile("run '(git fetch[^']*)'");

  @TempDir Path directory;
  private Repository repository;
  private Shell shell;

  @BeforeEach
  void createRepository() throws Exception {
    repository = new Repository(directory.resolve("work"));
    shell = repository.shell;
  }

  @Test
  void aSparseCheckoutIsComparedWithTheSameFiles() throws Exception {
    repository.method(
        "app/Job.java",
        "Path p = Files.createTempFile(\"a\", null); try { Files.write(p, data); } finally { Disk.end(p); }");
    repository.type(
        "lib/Disk.java", "static void end(Path p) throws IOException { Files.delete(p); }");
    repository.commit();
    shell.output("git sparse-checkout set --sparse-index app");
    onlyANewFlawFailsIn("app", ".");
  }

  @Test
  void aDirectoryMovesIntoThePathThatIsScanned() throws Exception {
    repository.method("app/Old.java", READABLE);
    repository.commit();
    shell.output("git checkout -qb topic && git mv app core");
    onlyANewFlawFailsIn("core", "core");
  }

  @Test
  void aTestThatBecomesMainCodeIsNew() throws Exception {
    repository.method("src/main/java/Plain.java", "");
    repository.method("src/test/java/Helper.java", READABLE);
    repository.commit();
    shell.output("git mv src/test/java/Helper.java src/main/java");
    assertThat(repository.check("--since main src/main/java").out()).contains("Helper.java");
  }

  @Test
  void aSubmoduleMoves() throws Exception {
    Repository library = new Repository(directory.resolve("library"));
    library.method("Old.java", READABLE);
    library.commit();
    shell.output("git -c protocol.file.allow=always submodule add -q ../library lib");
    repository.commit();
    shell.output("git checkout -qb topic && git mv lib vendored");
    onlyANewFlawFailsIn("vendored", ".");
  }

  @Test
  void sourcesLieBehindTrackedLinks() throws Exception {
    repository.method("shared/deep/Old.java", READABLE);
    shell.output("mkdir app && ln -s shared alias && ln -s ../alias/deep app/common");
    repository.commit();
    onlyANewFlawFailsIn("shared/deep", "app");
  }

  @Test
  void aMergeIsOpen() throws Exception {
    repository.method("First.java", "");
    repository.commit();
    shell.output("git branch topic");
    repository.method("Old.java", READABLE);
    repository.commit();
    shell.output("git checkout -q topic && git commit -q --allow-empty -m more");
    shell.output("git merge -q --no-commit --no-ff main");
    onlyANewFlawFailsIn(".", ".");
  }

  @Test
  void aClassThatSpellsItsOwnNameIsRenamed() throws Exception {
    repository.type(
        "Old.java",
        "Old(byte[] data) throws IOException {\n"
            + READABLE.replace("\"abc\"", "Old.class.getName()")
            + "\n}");
    repository.commit();
    shell.output("git mv Old.java Fresh.java && sed -i s/Old/Fresh/g Fresh.java");
    onlyANewFlawFailsIn(".", ".");
  }

  @Test
  void aFileThatIsNotScannedMayBeMissingFromTheClone() throws Exception {
    repository.method("src/main/java/Old.java", READABLE);
    repository.type("src/test/java/Large.java", "// " + "x".repeat(5000));
    repository.write("src/main/java/data.bin", "y".repeat(5000));
    repository.commit();
    shell.output(
        "git checkout -qb topic && git rm -q src/test/java/Large.java src/main/java/data.bin");
    repository.commit();
    Run run = shell.run(clone("--filter=blob:limit=4k") + "tempaudit check --since origin/main");
    assertThat(run.exit()).as(run.err()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--depth 1", "--single-branch", "--filter=tree:0", "--filter=blob:none"})
  void theAdviceForAThinCloneWorks(String option) throws Exception {
    repository.method("Old.java", READABLE);
    repository.commit();
    shell.output("git checkout -qb topic && echo '// later' >>Old.java");
    repository.commit();
    Run refused = shell.run(clone(option) + "tempaudit check --since origin/main");
    assertThat(refused.exit()).isEqualTo(2);
    String advice = ADVICE.matcher(refused.err()).results().findFirst().orElseThrow().group(1);
    shell.output("cd ../clone && " + advice + " && tempaudit check --since origin/main");
  }

  private String clone(String option) {
    return "git config uploadpack.allowFilter true && git clone -q %s \"file://$PWD\" ../clone && cd ../clone && "
        .formatted(option);
  }

  private void onlyANewFlawFailsIn(String place, String scanned) throws Exception {
    Run same = repository.check("--since main " + scanned);
    assertThat(same.out()).isEmpty();
    assertThat(same.exit()).as(same.err()).isZero();
    repository.method(place + "/Added.java", READABLE);
    assertThat(repository.check("--since main " + scanned).out().lines())
        .singleElement()
        .asString()
        .contains("Added.java");
  }
}
