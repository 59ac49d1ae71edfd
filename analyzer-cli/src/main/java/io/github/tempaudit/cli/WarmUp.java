package io.github.tempaudit.cli;

import io.github.tempaudit.core.config.Configuration;
import io.github.tempaudit.core.report.Format;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Scans a sample, so that the launcher can archive the classes that a real scan loads. Its argument
 * is an empty directory to work in.
 */
final class WarmUp {
  private static final String ONE_FINDING =
      """
      class Service {
        void run() throws java.io.IOException {
          java.io.File file = java.io.File.createTempFile("service", ".tmp");
          java.nio.file.Files.writeString(file.toPath(), "text");
        }
      }
      """;

  private WarmUp() {}

  public static void main(String[] args) throws IOException {
    Path directory = Path.of(args[0]).toAbsolutePath();
    Path sources = Files.createDirectories(directory.resolve("src/main/java/sample"));
    copy("warm-up.java.txt", sources.resolve("Sample.java"));
    copy("warm-up-service.java.txt", sources.resolve("Service.java"));
    Files.createDirectories(directory.resolve("src/test/java"));
    Files.writeString(directory.resolve("pom.xml"), "<project></project>\n");
    Files.createDirectory(directory.resolve(".git"));
    Files.writeString(directory.resolve(".gitignore"), "target/\n*.log\n/a/**/b?\n");
    Files.writeString(
        directory.resolve(Configuration.FILE_NAME),
        "exclude = [\"gen/**\"] # comment\n[levels]\nhardcoded-tmp = \"note\"\n");
    Terminal.Sink nowhere = new Terminal.Sink(OutputStream.nullOutputStream(), false);
    Terminal terminal = new Terminal(directory, System.getenv(), nowhere, nowhere);
    Main.trimPicocli();
    Terminal.ofProcess();
    Main.run(terminal, "check", "--stats", "--pedantic", "--fail-on", "none", ".");
    Main.run(terminal, "inventory");
    // The rest needs only a finding, and each scan of the samples adds to the user's first run.
    Files.delete(sources.resolve("Sample.java"));
    Files.writeString(sources.resolve("Service.java"), ONE_FINDING);
    for (Format format : Format.values()) {
      Main.run(terminal, "check", "--format", format.id(), "src/main/java/sample/Service.java");
    }
    Main.run(terminal, "fix", "--diff", "--unsafe");
    Main.run(terminal, "baseline");
    Main.run(terminal, "check");
  }

  private static void copy(String resource, Path target) throws IOException {
    try (InputStream sample = WarmUp.class.getResourceAsStream(resource)) {
      Files.copy(Objects.requireNonNull(sample), target);
    }
  }
}
