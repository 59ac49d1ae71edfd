package io.github.tempaudit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Map;

/** What one run of the command gave. */
record Run(int exit, String out, String err) {
  /** Runs the command in this JVM. */
  static Run in(Path directory, String... args) {
    return on(false, Map.of(), directory, args);
  }

  static Run on(boolean terminal, Map<String, String> environment, Path directory, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal surroundings =
        new Terminal(
            directory,
            environment,
            new Terminal.Sink(out, terminal),
            new Terminal.Sink(err, terminal));
    return new Run(Main.run(surroundings, args), out.toString(UTF_8), err.toString(UTF_8));
  }
}
