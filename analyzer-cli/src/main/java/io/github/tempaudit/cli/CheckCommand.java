package io.github.tempaudit.cli;

import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.ScanResult;
import io.github.tempaudit.core.TempAudit;
import io.github.tempaudit.core.report.Format;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.core.support.Wording;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tempaudit check}. */
@Command(
    name = "check",
    description = "Scan Java source and report unsafe temp-file use.",
    abbreviateSynopsis = true,
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Nothing at or above the threshold.",
      "1:Findings, or undecided verdicts under --fail-on-undecided.",
      "2:Wrong usage, no Java source found, or the tool failed."
    })
final class CheckCommand implements Subcommand {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), concise, json, html, sarif, github or gitlab.")
  Format format = Format.TEXT;

  @Mixin OutputOption output = new OutputOption();

  @Option(
      names = "--category",
      paramLabel = "NAME",
      description = "Tell this SARIF run from others of the same commit.")
  @Nullable String category;

  @Mixin GateOptions gate = new GateOptions();

  @Option(
      names = "--fail-on-skipped",
      negatable = true,
      description = "Exit 2 if a file that may matter could not be analysed in full.")
  @Nullable Boolean failOnSkipped;

  @Option(
      names = "--fail-on-undecided",
      negatable = true,
      description = "Exit 1 if a temp path has an undecided verdict.")
  @Nullable Boolean failOnUndecided;

  @Option(
      names = "--since",
      paramLabel = "REF",
      description = "Show only what is new or worse than at the merge base with this git revision.")
  @Nullable String since;

  @Option(
      names = "--stats",
      description =
          "Print each stage's time, how much was parsed, what was left out, and counts by rule.")
  boolean stats;

  @Mixin ScanOptions options = new ScanOptions();

  @Override
  public void prepare() {
    options.prepare();
  }

  @Override
  public int run(Terminal terminal) {
    if (category != null && (format != Format.SARIF || category.isBlank())) {
      throw new UsageException("--category needs a name and --format sarif");
    }
    ScanResult result = options.scan(terminal, this::scan);
    long start = System.nanoTime();
    try {
      output.write(
          terminal,
          format == Format.TEXT && !options.quiet,
          palette -> format.render(result.report(), palette, category));
    } finally {
      result.warnings().forEach(terminal::warn);
    }
    result.undecidedLines().forEach(terminal::error);
    if (stats) {
      printStats(result, Duration.ofNanos(System.nanoTime() - start), terminal);
    }
    if (!options.quiet) {
      result.closingLines(terminal.errPalette()).forEach(terminal::tell);
      if (!options.classpath.isEmpty()) {
        terminal.tell("The jars were not searched for flaws; 'tempaudit dependencies' does that.");
      }
    }
    if (result.failsOnGaps()) {
      terminal.error("some code was skipped (see above), and fail-on-skipped is set");
      return Main.FAILED;
    }
    return result.undecidedViolations().isEmpty() ? GateOptions.exitCode(result) : Main.FINDINGS;
  }

  private ScanResult scan(ScanRequest.Builder request) {
    request.failOnSkipped(failOnSkipped).failOnUndecided(failOnUndecided).since(since);
    return TempAudit.scan(gate.applyTo(request).build());
  }

  private static void printStats(ScanResult result, Duration report, Terminal terminal) {
    ScanResult.Stats stats = result.stats();
    Map<String, Duration> stages = new LinkedHashMap<>(stats.stages());
    stages.put("report", report);
    stages.forEach(
        (stage, time) ->
            terminal.tell(String.format(Locale.ROOT, "%-10s %6d ms", stage, time.toMillis())));
    terminal.tell(
        "Parsed "
            + Wording.count(stats.membersParsed(), "member")
            + " in "
            + Wording.count(stats.filesParsed(), "file")
            + ".");
    result.report().account().leftOut().forEach(module -> terminal.tell(Inert.text(module.line())));
    result
        .countsByRule()
        .forEach(
            (rule, count) -> terminal.tell(String.format(Locale.ROOT, "%-19s %5d", rule, count)));
  }
}
