package io.github.tempaudit.cli;

import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.source.SourceRoot;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of every command that scans. */
final class ScanOptions {
  private static final Duration PROGRESS_DELAY = Duration.ofSeconds(1);

  @Parameters(paramLabel = "PATH", description = "Files and directories to scan. Default: .")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--select",
      split = ",",
      paramLabel = "RULE",
      description = "Run only these rules.")
  List<String> select = new ArrayList<>();

  @Option(
      names = "--ignore",
      split = ",",
      paramLabel = "RULE",
      description = "Switch these rules off.")
  List<String> ignore = new ArrayList<>();

  @Option(
      names = "--pedantic",
      negatable = true,
      description = "Add low-confidence findings, and report unused suppressions.")
  @Nullable Boolean pedantic;

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      description = "Leave out what matches, written as in .gitignore. Repeatable.")
  List<String> excludes = new ArrayList<>();

  @Option(
      names = "--force-exclude",
      description = "Leave out a named file too if it is a test, excluded or ignored by git.")
  boolean forceExclude;

  @Option(
      names = "--include-tests",
      negatable = true,
      description = "Scan tests, benchmarks and examples too.")
  @Nullable Boolean includeTests;

  @Option(
      names = "--respect-gitignore",
      negatable = true,
      description = "Leave out what git ignores. Default: on.")
  @Nullable Boolean respectGitignore;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The sources' encoding. Default: detected for each file.")
  @Nullable Charset encoding;

  @Option(
      names = "--classpath",
      paramLabel = "PATHS",
      description = "Jars and class directories that help to resolve calls, as for java.")
  List<String> classpath = new ArrayList<>();

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Default: the nearest tempaudit.toml.")
  @Nullable Path config;

  @Option(names = "--no-config", description = "Read no configuration file.")
  boolean noConfig;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  @Nullable Integer threads;

  @Option(
      names = "--color",
      paramLabel = "WHEN",
      description = "auto (default), always or never. Auto honours NO_COLOR.")
  ColorChoice color = ColorChoice.AUTO;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no progress and no summary. Skipped files are still named.")
  boolean quiet;

  @Option(names = "--parse-everything", hidden = true)
  boolean parseEverything;

  private final EarlyRulebook rulebook = new EarlyRulebook();

  void prepare() {
    rulebook.start();
  }

  /** Completes a request from these options and runs a scan on it, with a progress bar. */
  <T> T scan(Terminal terminal, Function<ScanRequest.Builder, T> scan) {
    terminal.useColor(color);
    List<Path> roots = paths.isEmpty() ? List.of(Path.of(".")) : paths;
    ScanRequest.Builder request =
        ScanRequest.builder(rulebook.get(), terminal.directory())
            .roots(roots.stream().map(path -> new SourceRoot(path, encoding)).toList())
            .select(select.stream().map(String::strip).toList())
            .ignore(ignore.stream().map(String::strip).toList())
            .pedantic(pedantic)
            .excludes(excludes)
            .forceExclude(forceExclude)
            .includeTests(includeTests)
            .respectGitignore(respectGitignore)
            .classpath(ClassPath.entries(classpath, terminal))
            .config(config)
            .useConfig(!noConfig)
            .parseEverything(parseEverything);
    if (threads != null) {
      request.threads(threads);
    }
    if (quiet || !terminal.canRedraw()) {
      return scan.apply(request);
    }
    try (ProgressBar bar = new ProgressBar(terminal)) {
      bar.showAfter(PROGRESS_DELAY);
      return scan.apply(request.progress(bar));
    }
  }
}
