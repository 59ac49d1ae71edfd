package io.github.tempaudit.cli;

import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.ScanResult;
import io.github.tempaudit.core.config.FailOn;
import io.github.tempaudit.rules.fixes.Rewrites;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code check} and {@code fix} that decide which findings count. */
final class GateOptions {
  @Option(
      names = "--fail-on",
      paramLabel = "LEVEL",
      description = "error, warning (default), note or none.")
  @Nullable FailOn failOn;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description =
          "Pass over the findings it lists. Default: the nearest tempaudit-baseline.json.")
  @Nullable Path baseline;

  @Option(names = "--no-baseline", description = "Include the baseline's findings.")
  boolean noBaseline;

  @Option(
      names = "--ignore-suppressions",
      description = "Include what comments and annotations suppress.")
  boolean ignoreSuppressions;

  ScanRequest.Builder applyTo(ScanRequest.Builder request) {
    return request
        .failOn(failOn)
        .baseline(baseline)
        .useBaseline(!noBaseline)
        .ignoreSuppressions(ignoreSuppressions)
        .rewrites(Rewrites::all)
        .dialects(new BuildDialects(null, Set.of()));
  }

  static int exitCode(ScanResult result) {
    return result.violations().isEmpty() ? Main.PASSED : Main.FINDINGS;
  }
}
