package io.github.tempaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.tempaudit.core.TempAudit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
@Tag("other-programs")
class LauncherIT {
  private static final Run VERSION = new Run(0, "tempaudit " + TempAudit.version() + "\n", "");
  private static final String UNPACKED = "'my tools/bin/tempaudit' --version";
  private static final String PLAIN = "tools/bin/tempaudit --version";

  @TempDir Path directory;
  private Shell shell;

  @BeforeEach
  void unpackADistribution() throws Exception {
    shell = new Shell(directory);
    shell.set("XDG_CACHE_HOME", directory.resolve("my cache").toString());
    shell.set("TEMPAUDIT_NO_CACHE", "1");
    shell.output(
        """
        mkdir -p 'my tools/bin' 'my tools/lib' &&
        cp "$CHECKOUT/bin/tempaudit" 'my tools/bin' && cp "$JAR" 'my tools/lib'
        """);
  }

  @Test
  void itRunsThroughLinksAndFromAnyDirectory() throws Exception {
    shell.output("mkdir a b && ln -s '../my tools/bin/tempaudit' a/t && ln -s \"$PWD/a/t\" b/t");
    assertThat(shell.run("b/t --version")).isEqualTo(VERSION);
    assertThat(shell.run("cd b && sh t --version")).isEqualTo(VERSION);
    assertThat(shell.run("ln -s 'my tools/bin' c && c/tempaudit --version")).isEqualTo(VERSION);
    assertThat(directory.resolve("my cache")).doesNotExist();
  }

  @Test
  void aJvmThatCannotStartIsNotTakenForFindings() throws Exception {
    Run badOption = shell.run("TEMPAUDIT_OPTS=-Xnonsense " + UNPACKED);
    assertThat(badOption.exit()).isEqualTo(2);
    assertThat(badOption.err()).contains("-Xnonsense", "TEMPAUDIT_OPTS");
    Run noDirectory = shell.run("mkdir gone && cd gone && rmdir ../gone && tempaudit --version");
    assertThat(noDirectory.exit()).isEqualTo(2);
    assertThat(noDirectory.err()).contains("working directory no longer exists");
    Run noJava = shell.run("JAVA_HOME=$PWD " + UNPACKED);
    assertThat(noJava.exit()).isEqualTo(2);
    assertThat(noJava.err()).contains("JAVA_HOME").hasLineCount(1);
    assertThat(shell.run("TEMPAUDIT_OPTS='-Xmx64m -XX:+UseG1GC' " + UNPACKED)).isEqualTo(VERSION);
  }

  @Test
  void theArchiveIsSharedUsedAndRenewed() throws Exception {
    shell.set("TEMPAUDIT_NO_CACHE", "");
    // Java 17 archives no class of a jar whose path has a space.
    shell.output("mv 'my tools' tools");
    assertThat(shell.run(PLAIN + " & " + PLAIN + "; wait"))
        .isEqualTo(new Run(0, VERSION.out().repeat(2), ""));
    assertArchiveIsUsed();
    shell.output("touch -t 202001010000 tools/lib/tempaudit.jar");
    assertArchiveIsUsed();
    shell.output(
        """
        for a in 'my cache'/tempaudit/*; do
          dd if="$a" of=cut bs=1024 count=999 && touch -r "$a" cut && mv -f cut "$a"
        done
        """);
    assertArchiveIsUsed();
  }

  @Test
  void theArchiveCoversAScanAndYieldsToOptionsThatDoNotFitIt() throws Exception {
    shell.set("TEMPAUDIT_NO_CACHE", "");
    shell.output("mv 'my tools' tools && cp -R \"$CHECKOUT/testdata/demo\" demo");
    String check = "tools/bin/tempaudit check --quiet --format concise demo";
    Run expected = shell.run("TEMPAUDIT_NO_CACHE=1 " + check);
    assertThat(expected.exit()).isEqualTo(1);
    assertThat(shell.run("TEMPAUDIT_OPTS=-Xlog:class+load:file=loaded:none " + check))
        .isEqualTo(expected);
    assertThat(Files.readAllLines(directory.resolve("loaded")))
        .filteredOn(line -> line.matches("io\\.github\\.tempaudit\\.(core|rules)\\.[\\w.]+ .*"))
        .isNotEmpty()
        .allMatch(line -> line.contains("source: shared objects file"));
    for (String option : List.of("-XX:+UseG1GC", "-Xshare:off", "--add-modules=java.sql")) {
      assertThat(shell.run("TEMPAUDIT_OPTS=" + option + " " + check)).isEqualTo(expected);
    }
  }

  @Test
  void java25UsesAnAheadOfTimeCacheUnlessAnOptionForbidsIt() throws Exception {
    String home =
        shell
            .output(
                "for r in \"$JAVA25_HOME\"/release /usr/lib/jvm/*/release; do grep -qs 'JAVA_VERSION=.25' \"$r\" && dirname \"$r\" && break; done; true")
            .strip();
    assumeFalse(home.isEmpty(), "needs Java 25; set JAVA25_HOME");
    shell.output("cp -R \"$CHECKOUT/testdata/demo\" demo");
    String check = "'my tools/bin/tempaudit' check --quiet --format concise demo";
    Run expected = shell.run(check);
    assertThat(expected.exit()).isEqualTo(1);
    shell.set("JAVA_HOME", home);
    shell.set("TEMPAUDIT_NO_CACHE", "");
    assertThat(shell.run("TEMPAUDIT_OPTS=-Xlog:class+load:file=loaded:none " + check))
        .isEqualTo(expected);
    shell.output("grep -q 'cli.Main source: shared objects file' loaded");
    assertThat(directory.resolve("my cache/tempaudit").toFile().list())
        .singleElement()
        .asString()
        .endsWith(".aot");
    for (String option :
        List.of(
            "-XX:+UseZGC",
            "-Xshare:off",
            "--add-modules=java.sql",
            "-XX:ArchiveClassesAtExit=own.jsa")) {
      assertThat(shell.run("TEMPAUDIT_OPTS=" + option + " " + check)).isEqualTo(expected);
    }
  }

  private void assertArchiveIsUsed() throws Exception {
    assertThat(shell.run("TEMPAUDIT_OPTS=-Xlog:class+load:file=loaded:none:filecount=0 " + PLAIN))
        .isEqualTo(VERSION);
    shell.output("grep -q 'cli.Main source: shared objects file' loaded && rm loaded");
    assertThat(directory.resolve("my cache/tempaudit").toFile().list()).hasSize(1);
  }

  @Test
  void anUnusableCacheIsPassedOver() throws Exception {
    shell.set("TEMPAUDIT_NO_CACHE", "");
    assertThat(shell.run("touch file && XDG_CACHE_HOME=$PWD/file " + UNPACKED)).isEqualTo(VERSION);
    assertThat(shell.run("unset HOME XDG_CACHE_HOME; " + UNPACKED)).isEqualTo(VERSION);
    shell.output("mkdir -p 'my cache/tempaudit' && chmod 777 'my cache/tempaudit'");
    assertThat(shell.run(UNPACKED)).isEqualTo(VERSION);
    assertThat(directory.resolve("my cache/tempaudit")).isEmptyDirectory();
  }

  /** A stand-in for Maven shows when the launcher builds, without the minute that a build takes. */
  @Test
  void aCheckoutIsBuiltOnceWhenTheJarIsMissingOrStale() throws Exception {
    Files.writeString(
        directory.resolve("mvn"),
        "#!/bin/sh\necho built; [ ! -f broken ] && cp \"$JAR\" analyzer-cli/target\n");
    shell.set("PATH", directory + ":" + System.getenv("PATH"));
    shell.output(
        """
        chmod +x mvn && cd 'my tools' && rm -r lib && mkdir -p analyzer-cli rules/src/main &&
        touch analyzer-cli/pom.xml rules/src/main/A.java
        """);
    assertThat(shell.run(UNPACKED + " & " + UNPACKED + "; wait"))
        .isEqualTo(new Run(0, VERSION.out().repeat(2), "Building tempaudit...\nbuilt\n"));
    assertThat(shell.run(UNPACKED)).isEqualTo(VERSION);
    Run failed =
        shell.run(
            "touch 'my tools/broken'; touch -t 202001010000 'my tools'/*/target/*.jar; "
                + UNPACKED);
    assertThat(failed.exit()).isEqualTo(2);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("the build failed");
  }
}
