package io.github.tempaudit.cli;

import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.TempAudit;
import io.github.tempaudit.core.source.SourceRoot;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.rules.BuiltIn;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code tempaudit debug}, for those who work on the analysis. */
@Command(
    name = "debug",
    hidden = true,
    description = "Print a method's effects, its graph, the state at each point, and its summary.")
final class DebugCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "Analysed in its context.")
  Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "METHOD", description = "Its name, or Class.name.")
  String method = "";

  @Override
  public int run(Terminal terminal) {
    ScanRequest request =
        ScanRequest.builder(BuiltIn.rulebook(), terminal.directory())
            .roots(List.of(new SourceRoot(file, null)))
            .build();
    terminal.print(Inert.lines(TempAudit.dump(request, method).stripTrailing()) + "\n");
    return Main.PASSED;
  }
}
