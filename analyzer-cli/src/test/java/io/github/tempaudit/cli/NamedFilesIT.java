package io.github.tempaudit.cli;

import static io.github.tempaudit.cli.Repository.LEAKS_ON_FAILURE;
import static io.github.tempaudit.cli.Repository.READABLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A named file is analysed with the code around it. */
@DisabledOnOs(OS.WINDOWS)
class NamedFilesIT {
  @TempDir Path directory;
  private Repository repository;
  private Shell shell;

  @BeforeEach
  void createRepository() throws Exception {
    repository = new Repository(directory.resolve("work"));
    shell = repository.shell;
  }

  @Test
  void theFindingsThatTouchItAreShown() throws Exception {
    writeFlawAcrossFiles("one/Places.java", "two/Pages.java");
    repository.method("two/Other.java", READABLE);
    repository.write(
        "two/Broken.java", "class Broken { void f() { java.io.File.createTempFile(; } }");
    String whole = repository.check("--select predictable-name").out();
    assertThat(whole).hasLineCount(1);
    for (String file : new String[] {"one/Places.java", "two/Pages.java"}) {
      Run run = repository.check("--fail-on-skipped " + file);
      assertThat(run.out()).isEqualTo(whole);
      assertThat(run.exit()).isEqualTo(1);
      assertThat(run.err()).contains("1 Java file seen", "Context: 3 other files; 1 skipped");
    }
    assertThat(repository.check("--select predictable-name two").out()).isEmpty();
  }

  @Test
  void outsideARepositoryItsSourceRootIsTheContext() throws Exception {
    shell.output("rm -rf .git");
    writeFlawAcrossFiles("src/a/Places.java", "src/a/b/Pages.java");
    repository.edit("src/a/Places.java", "import java.io.*;", "package a; import java.io.*;");
    repository.edit(
        "src/a/b/Pages.java", "import java.io.*;", "package a.b; import a.*; import java.io.*;");
    repository.method("Elsewhere.java", READABLE);
    Run run = repository.check("src/a/b/Pages.java");
    assertThat(run.out()).contains("predictable-name");
    assertThat(run.err()).contains("Context: 1 other file.");
    shell.output("chmod 1777 src");
    assertThat(repository.check("src/a/b/Pages.java").out()).as("a shared directory").isEmpty();
  }

  @Test
  void testsAndExcludedFilesAreScannedUnlessExclusionIsForced() throws Exception {
    repository.write("tempaudit.toml", "exclude = ['gen']");
    repository.method("gen/Made.java", READABLE);
    repository.method("src/test/java/Helper.java", READABLE);
    String files = "gen/Made.java src/test/java/Helper.java";
    assertThat(repository.check(files).out()).hasLineCount(2);
    Run forced = repository.check("--force-exclude " + files);
    assertThat(forced.exit()).isZero();
    assertThat(forced.err()).contains("Left out: 2");
  }

  @Test
  void theBaselineAndFixesKeepToIt() throws Exception {
    repository.method("A.java", READABLE);
    repository.method("B.java", LEAKS_ON_FAILURE);
    repository.method("C.java", READABLE);
    repository.commit();
    assertThat(shell.run("tempaudit baseline B.java").err()).contains("Accepted 1 finding");
    repository.edit("B.java", "Files.delete(p);", "");
    assertThat(shell.run("tempaudit baseline C.java").err()).contains("2 findings", "0 removed");
    assertThat(repository.check("B.java").out()).contains("warning[missing-cleanup]");

    shell.output("git checkout -q B.java && tempaudit fix --no-baseline A.java");
    assertThat(shell.output("git diff --name-only")).isEqualTo("A.java\n");
  }

  private void writeFlawAcrossFiles(String places, String pages) throws Exception {
    repository.type(
        places,
        "public static File root() { return new File(System.getProperty(\"java.io.tmpdir\")); }");
    repository.method(pages, "Files.write(new File(Places.root(), \"page\").toPath(), data);");
  }
}
