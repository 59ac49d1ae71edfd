package io.github.tempaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.TempAudit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  private static final String NAME = "tempaudit-" + TempAudit.version();

  @TempDir Path directory;
  private Shell shell;

  @BeforeEach
  void unpack() throws Exception {
    shell = new Shell(directory);
    shell.set("TEMPAUDIT_NO_CACHE", "1");
    shell.set("ARCHIVE", Shell.JAR.resolveSibling(NAME).toString());
    shell.output("tar -xzf \"$ARCHIVE.tar.gz\" && mv " + NAME + " 'my tools'");
  }

  @Test
  void unpackedAnywhereItScans() throws Exception {
    Run run = shell.run("'my tools/bin/tempaudit' check \"$CHECKOUT/testdata/demo\"");
    assertThat(run.exit()).as(run.err()).isEqualTo(1);
    assertThat(run.out()).contains("warning[shared-permissions]", "Invoices.java");
    assertThat(run.err()).doesNotContain("Building");
  }

  @Test
  void theZipHoldsTheSameFiles() throws Exception {
    shell.output("\"$JAVA_HOME/bin/jar\" xf \"$ARCHIVE.zip\" && diff -r 'my tools' " + NAME);
    assertThat(Files.readString(directory.resolve(NAME).resolve("bin/tempaudit.cmd")))
        .startsWith("@echo off\r\n");
  }

  @Test
  void itCarriesTheManualAndANoticeForEveryBundledLibrary() throws Exception {
    Path home = directory.resolve("my tools");
    assertThat(home.resolve("README.md")).isNotEmptyFile();
    assertThat(home.resolve("docs/cli.md")).isNotEmptyFile();
    String notices = Files.readString(home.resolve("THIRD-PARTY-NOTICES.txt"));
    List<String> packages =
        Pattern.compile("(?m)^  \\S.*? {2,}([a-z][a-z0-9.]+) {2,}\\S")
            .matcher(notices)
            .results()
            .map(row -> row.group(1).replace('.', '/') + "/")
            .toList();
    try (ZipFile jar = new ZipFile(home.resolve("lib/tempaudit.jar").toFile())) {
      List<String> entries = jar.stream().map(ZipEntry::getName).toList();
      assertThat(entries).contains("META-INF/THIRD-PARTY-NOTICES.txt");
      assertThat(entries)
          .filteredOn(name -> name.endsWith(".class") && !name.startsWith("io/github/tempaudit/"))
          .filteredOn(name -> packages.stream().noneMatch(name::startsWith))
          .as("classes whose library has no row in THIRD-PARTY-NOTICES.txt")
          .isEmpty();
      assertThat(packages)
          .as("each row is of a bundled library")
          .allMatch(prefix -> entries.stream().anyMatch(name -> name.startsWith(prefix)));
    }
  }

  @Test
  void bashCompletesCommandsOptionsAndValues() throws Exception {
    assertThat(complete("ch")).isEqualTo("check");
    assertThat(complete("check --cat")).isEqualTo("--category");
    assertThat(complete("check --format s")).isEqualTo("sarif");
    assertThat(complete("check --ignore missing-")).isEqualTo("missing-cleanup");
    assertThat(complete("explain shared-p")).isEqualTo("shared-permissions");
  }

  private String complete(String typed) throws Exception {
    shell.set("COMP_LINE", "tempaudit " + typed);
    return shell
        .output(
            """
            bash -c '. "my tools/completion/tempaudit.bash"
              COMP_WORDS=($COMP_LINE) && COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
              _complete_tempaudit; echo "${COMPREPLY[@]}"'
            """)
        .strip();
  }
}
