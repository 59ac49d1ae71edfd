package io.github.tempaudit.cli;

import io.github.tempaudit.core.config.FailOn;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.dependencies.DependencyAudit;
import io.github.tempaudit.dependencies.DependencyFormat;
import io.github.tempaudit.dependencies.DependencyReport;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tempaudit dependencies}. */
@Command(
    name = "dependencies",
    description =
        "Find the flaws in the jars of --classpath, and the calls in PATH that reach them.",
    abbreviateSynopsis = true,
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:No flaw at or above the threshold is reached.",
      "1:The sources reach a flaw.",
      "2:Wrong usage, an archive was refused, or the tool failed."
    })
final class DependenciesCommand implements Subcommand {
  // Text, so that the other commands load nothing of this one's module.
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), json, sarif or html.")
  String format = "text";

  @Mixin OutputOption output = new OutputOption();

  @Option(
      names = "--fail-on",
      paramLabel = "LEVEL",
      description = "error, warning (default), note or none. Only flaws that are reached count.")
  @Nullable FailOn failOn;

  @Option(
      names = "--ignore-suppressions",
      description = "Include the calls that comments and annotations suppress.")
  boolean ignoreSuppressions;

  @Mixin ScanOptions options = new ScanOptions();

  @Override
  public void prepare() {
    options.prepare();
  }

  @Override
  public int run(Terminal terminal) {
    DependencyFormat chosen = DependencyFormat.named(format);
    List<Path> jars = ClassPath.entries(options.classpath, terminal);
    if (jars.isEmpty()) {
      throw new UsageException(
          "no jar to read; name some with --classpath, such as --classpath 'lib/*'");
    }
    options.classpath = List.of();
    DependencyReport report =
        options.scan(
            terminal,
            request ->
                DependencyAudit.run(
                    request
                        .classpath(jars)
                        .failOn(failOn)
                        .ignoreSuppressions(ignoreSuppressions)
                        .build(),
                    Map.of()));
    try {
      output.write(
          terminal,
          chosen == DependencyFormat.TEXT && !options.quiet,
          palette -> chosen.render(report, palette));
    } finally {
      report.warnings().forEach(terminal::warn);
    }
    if (!options.quiet) {
      report.summary().forEach(terminal::tell);
    }
    report.errors().forEach(terminal::error);
    if (!report.errors().isEmpty()) {
      return Main.FAILED;
    }
    return report.reached(false).stream().anyMatch(report::fails) ? Main.FINDINGS : Main.PASSED;
  }
}
