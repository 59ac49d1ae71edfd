package io.github.tempaudit.cli;

import io.github.tempaudit.core.TempAudit;
import io.github.tempaudit.core.support.PathNames;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tempaudit baseline}. */
@Command(
    name = "baseline",
    description = "Accept today's findings, so that check reports only new ones.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class BaselineCommand implements Subcommand {
  @Option(
      names = {"--baseline", "-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write. Default: the one in use, or ./tempaudit-baseline.json.")
  @Nullable Path file;

  @Mixin ScanOptions options = new ScanOptions();

  @Override
  public void prepare() {
    options.prepare();
  }

  @Override
  public int run(Terminal terminal) {
    TempAudit.BaselineResult result =
        options.scan(terminal, request -> TempAudit.baseline(request.baseline(file).build()));
    result.scan().warnings().forEach(terminal::warn);
    if (!options.quiet) {
      terminal.tell(result.summary(PathNames.relative(terminal.directory(), result.file())));
    }
    return Main.PASSED;
  }
}
