package io.github.tempaudit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.TempAudit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loading the parser is a good part of a small scan, so only temp use may cause it. */
class ParserLoadingTest {
  private static final String PARSER = "com.github.javaparser";
  private static final String SETTINGS =
      Scratch.IMPORTS
          + """
          class Settings {
            void save(String template, int attempts) throws IOException {
              File dir = new File(System.getProperty("%s"), "templates");
              dir.mkdirs();
              Files.writeString(dir.toPath().resolve("temperature" + attempts), template);
            }
          }
          """;

  @TempDir Path project;

  /** Scans the working directory, as a front end would. */
  static final class Child {
    private Child() {}

    public static void main(String[] args) {
      TempAudit.scan(ScanRequest.builder(BuiltIn.rulebook(), Path.of("").toAbsolutePath()).build());
    }
  }

  @Test
  void codeThatWritesOtherFilesNeverLoadsTheParser() throws Exception {
    assertThat(classesLoadedFor("user.home")).contains("SourceIndex").doesNotContain(PARSER);
  }

  @Test
  void tempUseLoadsTheParserButNotTheSymbolSolver() throws Exception {
    assertThat(classesLoadedFor("java.io.tmpdir"))
        .contains(PARSER)
        .doesNotContain(PARSER + ".symbolsolver");
  }

  private String classesLoadedFor(String property) throws Exception {
    Files.writeString(project.resolve("Settings.java"), SETTINGS.formatted(property));
    Path log = project.resolve("loaded.log");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:TieredStopAtLevel=1",
                "-Xlog:class+load:stdout:none",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName())
            .directory(project.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(child.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(child.exitValue()).as("%s", Files.readString(log)).isZero();
      return Files.readString(log);
    } finally {
      child.destroyForcibly();
    }
  }
}
