package io.github.tempaudit.cli;

import io.github.tempaudit.core.report.Format;
import io.github.tempaudit.core.report.Palette;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's report goes. */
final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the report there, atomically, instead of to standard output.")
  @Nullable Path output;

  /**
   * Renders the report in the colours that suit its destination, and writes it.
   *
   * @param spaced whether a blank line should part it from a summary on the same screen
   */
  void write(Terminal terminal, boolean spaced, Function<Palette, Format.Rendered> report) {
    Path file = output == null || output.toString().equals("-") ? null : output;
    Format.Rendered rendered =
        report.apply(file == null ? terminal.outPalette() : terminal.filePalette());
    if (file != null) {
      rendered.writeTo(terminal.directory().resolve(file));
    } else {
      terminal.print(rendered.text());
      if (spaced && !rendered.text().isEmpty()) {
        terminal.tell("");
      }
    }
    rendered.warnings().forEach(terminal::warn);
  }
}
