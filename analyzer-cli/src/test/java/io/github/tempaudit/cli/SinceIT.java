package io.github.tempaudit.cli;

import static io.github.tempaudit.cli.Repository.LEAKS_ON_FAILURE;
import static io.github.tempaudit.cli.Repository.READABLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code check --since}, against the real git. */
@DisabledOnOs(OS.WINDOWS)
@Tag("other-programs")
class SinceIT {
  @TempDir Path directory;
  private Repository repository;
  private Shell shell;

  @BeforeEach
  void createRepository() throws Exception {
    repository = new Repository(directory.resolve("work"));
    shell = repository.shell;
  }

  @Test
  void onlyWhatIsNewOrWorseThanAtTheMergeBaseIsShown() throws Exception {
    repository.method("Old.java", READABLE);
    repository.method("Worse.java", LEAKS_ON_FAILURE);
    repository.method("Hushed.java", "// tempaudit:ignore shared-permissions\n" + READABLE);
    repository.commit();
    shell.output("git branch topic && git rm -q Old.java");
    repository.commit();
    shell.output("git checkout -q topic");
    Run same = repository.check("--since main --fail-on note");
    assertThat(same.exit()).isZero();
    assertThat(same.err()).contains("No new findings.", "2 already at the merge base");

    repository.edit("Worse.java", "Files.delete(p);", "");
    repository.commit();
    repository.edit("Hushed.java", "// tempaudit:ignore shared-permissions", "");
    repository.method("Untracked.java", READABLE);
    Run changed = repository.check("--since main");
    assertThat(changed.exit()).isEqualTo(1);
    assertThat(changed.out().lines().map(line -> line.split(":", -1)[0]))
        .containsExactly("Hushed.java", "Untracked.java", "Worse.java");
    assertThat(changed.err()).contains("Worse than before: 1 finding.");
  }

  @Test
  void aLineRemovedInAnotherFileCounts() throws Exception {
    repository.method(
        "a/User.java",
        "Path p = Files.createTempFile(\"abc\", null);\n"
            + "try { Files.write(p, data); } finally { Bin.drop(p); }");
    repository.type(
        "b/Bin.java", "static void drop(Path p) throws IOException {\nFiles.delete(p);\n}");
    repository.commit();
    repository.edit("b/Bin.java", "Files.delete(p);", "");
    assertThat(repository.check("--since HEAD").out())
        .startsWith("a/User.java:3:")
        .contains("missing-cleanup");
  }

  @Test
  void movedCodeIsOldUnlessItWasNotScannedBefore() throws Exception {
    repository.write("pom.xml", "<project/>");
    repository.write("tempaudit.toml", "exclude = ['/src/main/java/gen']");
    repository.method("src/main/java/old/Shipped.java", READABLE.replace("abc", "one"));
    repository.method("src/main/java/gen/Made.java", READABLE.replace("abc", "two"));
    repository.method("src/test/java/Helper.java", READABLE.replace("abc", "three"));
    repository.commit();
    shell.output(
        "cd src/main/java && mv old/Shipped.java Renamed.java && mv gen/Made.java ../../test/java/* ."
            + " && rm -r old gen ../../test");
    repository.edit("src/main/java/Renamed.java", "Shipped", "Renamed");
    Run run = shell.run("cd src && tempaudit check --format concise --since HEAD");
    assertThat(run.out().lines().map(line -> line.split(":", -1)[0]))
        .containsExactly("main/java/Helper.java", "main/java/Made.java");
  }

  @Test
  void aSubmoduleIsComparedAtItsEarlierCommit() throws Exception {
    Repository library = new Repository(repository.root.resolve("library"));
    library.method("Old.java", READABLE);
    library.commit();
    repository.commit();
    library.method("New.java", READABLE);
    library.commit();
    assertThat(repository.check("--since HEAD").out())
        .startsWith("library/New.java:")
        .hasLineCount(1);
  }

  @Test
  void theMergeBaseSuppliesTheLevelThatAnOldBaselineLacks() throws Exception {
    repository.method("A.java", LEAKS_ON_FAILURE);
    shell.output("tempaudit baseline");
    repository.edit("tempaudit-baseline.json", ",\n      \"level\": \"note\"", "");
    repository.commit();
    repository.edit("A.java", "Files.delete(p);", "");
    assertThat(repository.check("--since HEAD").out()).contains("warning[missing-cleanup]");
  }

  @Test
  void nothingIsChangedAndNothingThatTheRepositoryConfiguresIsRun() throws Exception {
    repository.method("A.java", READABLE);
    repository.write(".gitattributes", "*.java filter=mark diff=mark\n");
    repository.commit();
    repository.edit("A.java", "class A {", "class A { int i;");
    shell.output(
        """
        printf '#!/bin/sh\\ntouch "%s/../ran"\\n' "$PWD" >../mark && chmod +x ../mark
        for key in core.fsmonitor core.pager filter.mark.smudge filter.mark.clean diff.mark.textconv; do
          git config $key "$PWD/../mark"
        done
        for hook in post-checkout post-index-change reference-transaction; do cp ../mark .git/hooks/$hook; done
        mkdir ../temp
        """);
    String listing = "find . -type f -exec cksum {} + | sort";
    String before = shell.output(listing);
    shell.set("TEMPAUDIT_OPTS", "-Djava.io.tmpdir=" + directory.resolve("temp"));
    assertThat(repository.check("--since HEAD").err()).contains("1 already at the merge base");
    assertThat(shell.output(listing)).isEqualTo(before);
    assertThat(directory.resolve("ran")).doesNotExist();
    assertThat(directory.resolve("temp")).isEmptyDirectory();
    shell.run("git status");
    assertThat(directory.resolve("ran")).as("git status does run it").exists();
  }

  @Test
  void aCloneThatLacksTheHistoryIsToldHowToGetIt() throws Exception {
    repository.method("A.java", READABLE);
    repository.commit();
    shell.output("git checkout -q -b topic && git config uploadpack.allowFilter true");
    repository.edit("A.java", "class A {", "class A { int i;");
    repository.commit();
    String check = "tempaudit check --since origin/main";
    shell.output("git clone -q --depth 1 --no-single-branch \"file://$PWD\" ../shallow");
    Run shallow = shell.run("cd ../shallow && " + check);
    assertThat(shallow.exit()).isEqualTo(2);
    assertThat(shallow.err())
        .contains("git fetch --unshallow origin", "fetch-depth: 0")
        .hasLineCount(1);
    shell.output("cd ../shallow && git fetch -q --unshallow origin && " + check);

    shell.output("git clone -q --filter=blob:none \"file://$PWD\" ../partial");
    Run partial = shell.run("cd ../partial && " + check);
    assertThat(partial.exit()).isEqualTo(2);
    assertThat(partial.err()).contains("git fetch --refetch --no-filter").hasLineCount(1);
    shell.output("cd ../partial && git fetch -q --refetch --no-filter && " + check);
  }

  @Test
  void aWrongRevisionIsAnErrorEvenWithoutFindings() throws Exception {
    repository.method("A.java", "");
    repository.commit();
    for (String revision : new String[] {"nowhere", "--all", "''"}) {
      Run run = repository.check("--since=" + revision);
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).startsWith("error: git knows no commit").hasLineCount(1);
    }
    shell.output("rm -rf .git");
    assertThat(repository.check("--since main").err()).contains("not in one git repository");
  }
}
