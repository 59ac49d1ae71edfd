package io.github.tempaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class SmallHeapIT {
  @TempDir Path directory;

  @Test
  void aScanThatMostlyCollectsGarbageIsRefused() throws Exception {
    Run run =
        new Shell(directory)
            .run(
                """
                cp -R "$CHECKOUT/testdata" sources &&
                "$JAVA_HOME/bin/java" -Xmx256m -XX:+UseSerialGC -cp "$JAR:${JAR%/*}/test-classes" \
                  io.github.tempaudit.cli.Crowded check --include-tests -o report.txt
                """);
    assertRefused(run, "nearly all the time goes to collecting garbage", "512m");
  }

  @Test
  void aScanThatCannotFitIsRefused() throws Exception {
    String source = "class A { Object f = java.io.File.createTempFile(null, null); }";
    Files.writeString(directory.resolve("A.java"), source + " ".repeat(15_000_000));
    Shell shell = new Shell(directory);
    shell.output("tempaudit --version");
    Run run = shell.run("TEMPAUDIT_OPTS=-Xmx16m tempaudit check -o report.txt");
    assertRefused(run, "the heap is full", "32m");
  }

  private void assertRefused(Run run, String cause, String advised) {
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err().lines())
        .containsExactly(
            "error: out of memory: %s; allow more, for example with TEMPAUDIT_OPTS=-Xmx%s"
                .formatted(cause, advised));
    assertThat(directory.resolve("report.txt")).doesNotExist();
  }
}
