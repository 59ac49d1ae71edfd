package io.github.tempaudit.core.config;

import io.github.tempaudit.core.check.Level;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code tempaudit.toml} says. A setting that it leaves out is null or empty.
 *
 * @param excludes globs, relative to the file's directory
 * @param baseline an absolute path
 * @param overrides in the file's order; of two that set a rule's level, the later wins
 */
public record Configuration(
    List<String> excludes,
    @Nullable Boolean includeTests,
    @Nullable Boolean respectGitignore,
    @Nullable Charset encoding,
    List<String> select,
    List<String> ignore,
    Map<String, Level> levels,
    @Nullable Boolean pedantic,
    @Nullable FailOn failOn,
    @Nullable Boolean failOnSkipped,
    @Nullable Path baseline,
    List<String> sharedDirectories,
    List<String> privateDirectories,
    List<Model> models,
    @Nullable Boolean failOnUndecided,
    List<PathSettings> overrides,
    @Nullable Boolean requireReason,
    List<String> acceptedArtifacts) {
  /** A configuration that asks for no reasons and accepts no artifact. */
  public Configuration(
      List<String> excludes,
      @Nullable Boolean includeTests,
      @Nullable Boolean respectGitignore,
      @Nullable Charset encoding,
      List<String> select,
      List<String> ignore,
      Map<String, Level> levels,
      @Nullable Boolean pedantic,
      @Nullable FailOn failOn,
      @Nullable Boolean failOnSkipped,
      @Nullable Path baseline,
      List<String> sharedDirectories,
      List<String> privateDirectories,
      List<Model> models,
      @Nullable Boolean failOnUndecided,
      List<PathSettings> overrides) {
    this(
        excludes,
        includeTests,
        respectGitignore,
        encoding,
        select,
        ignore,
        levels,
        pedantic,
        failOn,
        failOnSkipped,
        baseline,
        sharedDirectories,
        privateDirectories,
        models,
        failOnUndecided,
        overrides,
        null,
        List.of());
  }

  /** A configuration with no settings for paths or for undecided verdicts. */
  public Configuration(
      List<String> excludes,
      @Nullable Boolean includeTests,
      @Nullable Boolean respectGitignore,
      @Nullable Charset encoding,
      List<String> select,
      List<String> ignore,
      Map<String, Level> levels,
      @Nullable Boolean pedantic,
      @Nullable FailOn failOn,
      @Nullable Boolean failOnSkipped,
      @Nullable Path baseline,
      List<String> sharedDirectories,
      List<String> privateDirectories,
      List<Model> models) {
    this(
        excludes,
        includeTests,
        respectGitignore,
        encoding,
        select,
        ignore,
        levels,
        pedantic,
        failOn,
        failOnSkipped,
        baseline,
        sharedDirectories,
        privateDirectories,
        models,
        null,
        List.of());
  }

  /** The name that is looked for. */
  public static final String FILE_NAME = "tempaudit.toml";

  /** No file. */
  public static final Configuration NONE =
      new Configuration(
          List.of(), null, null, null, List.of(), List.of(), Map.of(), null, null, null, null,
          List.of(), List.of(), List.of());

  /**
   * One row of a team's API models.
   *
   * @param origin the file and line, for messages
   */
  public record Model(String origin, String row) {}

  /**
   * Settings for the findings in some files.
   *
   * @param paths globs, relative to the file's directory
   */
  public record PathSettings(List<String> paths, List<String> ignore, Map<String, Level> levels) {}

  /**
   * Reads a file that messages call {@code name}.
   *
   * @throws UsageException that gives the line of the first mistake
   */
  public static Configuration read(Path file, String name, Collection<String> knownRules) {
    return ConfigurationReader.read(file, name, knownRules);
  }

  /** These settings on top of those of a file that this one extends. */
  Configuration over(Configuration base) {
    Map<String, Level> allLevels = new HashMap<>(base.levels);
    allLevels.putAll(levels);
    return new Configuration(
        both(base.excludes, excludes),
        either(includeTests, base.includeTests),
        either(respectGitignore, base.respectGitignore),
        either(encoding, base.encoding),
        both(base.select, select),
        both(base.ignore, ignore),
        Map.copyOf(allLevels),
        either(pedantic, base.pedantic),
        either(failOn, base.failOn),
        either(failOnSkipped, base.failOnSkipped),
        either(baseline, base.baseline),
        both(base.sharedDirectories, sharedDirectories),
        both(base.privateDirectories, privateDirectories),
        // The first row that fits a call wins.
        both(models, base.models),
        either(failOnUndecided, base.failOnUndecided),
        both(base.overrides, overrides),
        either(requireReason, base.requireReason),
        both(base.acceptedArtifacts, acceptedArtifacts));
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static <T> @Nullable T either(@Nullable T own, @Nullable T inherited) {
    return own != null ? own : inherited;
  }
}
