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
  private WarmUp() {}

  public static void main(String[] args) throws IOException {
    Path directory = Path.of(args[0]).toAbsolutePath();
    try (InputStream sample = WarmUp.class.getResourceAsStream("warm-up.java.txt")) {
      Files.copy(Objects.requireNonNull(sample), directory.resolve("Sample.java"));
    }
    Files.createDirectory(directory.resolve(".git"));
    Files.writeString(directory.resolve(".gitignore"), "target/\n*.log\n/a/**/b?\n");
    Files.writeString(
        directory.resolve(Configuration.FILE_NAME),
        "exclude = [\"gen/**\"] # comment\n[levels]\nhardcoded-tmp = \"note\"\n");
    Terminal.Sink nowhere = new Terminal.Sink(OutputStream.nullOutputStream(), false);
    Terminal terminal = new Terminal(directory, System.getenv(), nowhere, nowhere);
    for (Format format : Format.values()) {
      Main.run(terminal, "check", "--format", format.id(), "--fail-on", "none", ".");
    }
    Main.run(terminal, "baseline");
    Main.run(terminal, "check");
  }
}
