package io.github.tempaudit.cli;

import io.github.tempaudit.core.FixResult;
import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.TempAudit;
import io.github.tempaudit.core.fix.Dialect;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.Wording;
import io.github.tempaudit.rules.fixes.Rewrites;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tempaudit fix}. */
@Command(
    name = "fix",
    description = "Rewrite the code behind the findings that check shows.",
    abbreviateSynopsis = true,
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Nothing at or above the threshold is left in the files.",
      "1:Findings are left.",
      "2:Wrong usage, no Java source found, a file could not be written, or the tool failed."
    })
final class FixCommand implements Subcommand {
  @Option(names = "--diff", description = "Print a patch for git apply, and change no file.")
  boolean diff;

  @Option(
      names = "--unsafe",
      description = "Also apply fixes that may change more than the flaw. Each says how.")
  boolean unsafe;

  @Option(
      names = "--use",
      paramLabel = "LIBRARY",
      description = "safe-temp: write TempFile and TempDir in try-with-resources where they fit.")
  @Nullable String library;

  @Option(
      names = "--release",
      paramLabel = "N",
      description =
          "The Java release whose APIs fixes may use. Default: that of the pom or Gradle script, or else 8.")
  @Nullable Integer release;

  @Mixin GateOptions gate = new GateOptions();

  @Mixin ScanOptions options = new ScanOptions();

  @Override
  public void prepare() {
    options.prepare();
  }

  @Override
  public int run(Terminal terminal) {
    BuildDialects dialects = dialects();
    FixResult result = options.scan(terminal, request -> fix(request, dialects));
    List<String> failures = List.of();
    if (diff) {
      terminal.printPatch(result.patch());
    } else {
      FixResult.Written written = result.apply();
      result = written.done();
      failures = written.failures();
    }
    if (!options.quiet) {
      result.details().forEach(terminal::tell);
    }
    result.warnings().forEach(terminal::warn);
    if (dialects.metOldCode()) {
      terminal.warn(
          "code that its build compiles for Java 7 or older gets no fixes; to get them, pass --release 8");
    }
    failures.forEach(terminal::error);
    if (!options.quiet && failures.isEmpty()) {
      result.summary(!diff, "--unsafe").forEach(terminal::tell);
    }
    result.dependencyNotes().forEach(terminal::tell);
    if (!failures.isEmpty()) {
      return Main.FAILED;
    }
    return GateOptions.exitCode(diff ? result.before() : result.after());
  }

  private BuildDialects dialects() {
    if (library != null && !library.equals(Rewrites.SAFE_TEMP)) {
      throw new UsageException(Wording.unknown("library", library, List.of(Rewrites.SAFE_TEMP)));
    } else if (release != null && release < Dialect.OLDEST_RELEASE) {
      throw new UsageException("fixes need Java 8 or newer, but --release is " + release);
    }
    return new BuildDialects(release, library == null ? Set.of() : Set.of(library));
  }

  private FixResult fix(ScanRequest.Builder request, BuildDialects dialects) {
    return TempAudit.fix(gate.applyTo(request).dialects(dialects).build(), unsafe);
  }
}
