package io.github.tempaudit.cli;

import io.github.tempaudit.core.ScanResult;
import io.github.tempaudit.core.TempAudit;
import io.github.tempaudit.core.report.InventoryFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tempaudit inventory}. */
@Command(
    name = "inventory",
    description = "List every temp path with its verdicts on exposure, cleanup and containment.",
    abbreviateSynopsis = true,
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:The list was written, whatever its verdicts.",
      "2:Wrong usage, no Java source found, or the tool failed."
    })
final class InventoryCommand implements Subcommand {
  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or html.")
  InventoryFormat format = InventoryFormat.TEXT;

  @Mixin OutputOption output = new OutputOption();

  @Option(names = "--undecided", description = "List only the paths with an undecided verdict.")
  boolean undecided;

  @Option(
      names = "--since",
      paramLabel = "REF",
      description = "List only what is new or worse than at the merge base with this git revision.")
  @Nullable String since;

  @Mixin ScanOptions options = new ScanOptions();

  @Override
  public void prepare() {
    options.prepare();
  }

  @Override
  public int run(Terminal terminal) {
    ScanResult result =
        options.scan(
            terminal, request -> TempAudit.scan(request.useBaseline(false).since(since).build()));
    try {
      output.write(
          terminal,
          format == InventoryFormat.TEXT && !options.quiet,
          palette -> format.render(result.report(), palette, undecided));
    } finally {
      result.warnings().forEach(terminal::warn);
    }
    if (!options.quiet) {
      result.summary().inventoryLines().forEach(terminal::tell);
      result.report().account().unreadLines().forEach(terminal::tell);
    }
    return Main.PASSED;
  }
}
