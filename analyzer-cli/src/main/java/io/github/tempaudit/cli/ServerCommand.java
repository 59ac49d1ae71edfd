package io.github.tempaudit.cli;

import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.rules.BuiltIn;
import io.github.tempaudit.rules.fixes.Rewrites;
import io.github.tempaudit.server.Server;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tempaudit server}. */
@Command(
    name = "server",
    description = "Run a language server on standard input and output, for an editor.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:The editor shut it down.",
      "1:The editor left without doing so.",
      "2:Wrong usage, or the tool failed."
    })
final class ServerCommand implements Subcommand {
  @Option(names = "--stdio", description = "Has no effect. Some editors pass it.")
  boolean stdio;

  @Override
  public int run(Terminal terminal) {
    Rulebook rulebook = BuiltIn.rulebook();
    boolean shutDown =
        Server.serve(
            System.in,
            terminal.standardOutput(),
            folder ->
                ScanRequest.builder(rulebook, folder)
                    .rewrites(Rewrites::all)
                    // The build files are read for each fix, since they too may be edited.
                    .dialects(file -> new BuildDialects(null, Set.of()).apply(file)),
            terminal::warn);
    return shutDown ? 0 : 1;
  }
}
