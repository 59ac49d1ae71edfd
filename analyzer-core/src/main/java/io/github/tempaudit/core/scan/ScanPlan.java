package io.github.tempaudit.core.scan;

import io.github.tempaudit.core.baseline.Baseline;
import io.github.tempaudit.core.check.Checker;
import io.github.tempaudit.core.check.Rule;
import io.github.tempaudit.core.check.RuleInfo;
import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.core.config.Configuration;
import io.github.tempaudit.core.config.ConfigurationReader;
import io.github.tempaudit.core.config.FailOn;
import io.github.tempaudit.core.config.Values;
import io.github.tempaudit.core.index.FileCache;
import io.github.tempaudit.core.source.SourceRoot;
import io.github.tempaudit.core.source.SourceSelection;
import io.github.tempaudit.core.source.SourceWalker;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.PathNames;
import io.github.tempaudit.core.suppress.Suppressions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request laid over the configuration file and the defaults. */
final class ScanPlan {
  final Request request;
  final ProjectRoot project;
  final Set<String> knownRules = new LinkedHashSet<>();
  final Set<String> rules;
  final RuleSettings ruleSettings;
  private final @Nullable Path configFile;
  private final Configuration config;

  final FileCache cache;
  final Set<Path> openFiles;
  private final List<Path> configFiles = new ArrayList<>();

  ScanPlan(Request request) {
    this(request, FileCache.disabled(), Set.of());
  }

  /** For an editor, whose open files need not be on disk. */
  ScanPlan(Request request, FileCache cache, Set<Path> openFiles) {
    this.request = request;
    this.cache = cache;
    this.openFiles = openFiles;
    request.rulebook().rules().forEach(rule -> knownRules.add(rule.info().id()));
    project = new ProjectRoot(request.base(), request.roots());
    if (!request.useConfig()) {
      configFile = null;
    } else if (request.config() != null) {
      configFile = ProjectRoot.locate(request.base(), request.config());
    } else {
      configFile = project.nearest(Configuration.FILE_NAME).orElse(null);
    }
    config =
        configFile == null
            ? Configuration.NONE
            : ConfigurationReader.read(configFile, name(configFile), knownRules, configFiles);
    rules = chooseRules(request, config, knownRules);
    ruleSettings = new RuleSettings(config, configBase());
  }

  private static Set<String> chooseRules(Request request, Configuration config, Set<String> known) {
    request.select().forEach(id -> Values.rule(id, known));
    request.ignore().forEach(id -> Values.rule(id, known));
    Set<String> chosen = new HashSet<>(request.select());
    if (chosen.isEmpty()) {
      chosen.addAll(config.select().isEmpty() ? known : config.select());
      chosen.removeAll(config.ignore());
    }
    chosen.removeAll(request.ignore());
    if (chosen.isEmpty()) {
      throw new UsageException("every rule is switched off; select more rules or ignore fewer");
    }
    return Set.copyOf(chosen);
  }

  boolean includesTests() {
    return first(request.includeTests(), config.includeTests(), false);
  }

  boolean pedantic() {
    return first(request.pedantic(), config.pedantic(), false);
  }

  boolean failOnSkipped() {
    return first(request.failOnSkipped(), config.failOnSkipped(), false);
  }

  boolean failOnUndecided() {
    return first(request.failOnUndecided(), config.failOnUndecided(), false);
  }

  Suppressions.Policy suppressions() {
    if (request.ignoreSuppressions()) {
      return Suppressions.Policy.NONE;
    }
    return first(request.requireReason(), config.requireReason(), false)
        ? Suppressions.Policy.WITH_REASON
        : Suppressions.Policy.ALL;
  }

  List<String> acceptedArtifacts() {
    return config.acceptedArtifacts();
  }

  FailOn failOn() {
    return first(request.failOn(), config.failOn(), FailOn.WARNING);
  }

  Rulebook rulebook() {
    Rulebook rulebook = request.rulebook();
    if (!config.sharedDirectories().isEmpty() || !config.privateDirectories().isEmpty()) {
      rulebook = rulebook.withDirectories(config.sharedDirectories(), config.privateDirectories());
    }
    // One at a time, so that an error names its line; backwards, since each goes in front.
    for (int i = config.models().size() - 1; i >= 0; i--) {
      Configuration.Model model = config.models().get(i);
      rulebook = rulebook.withModels(model.origin(), List.of(model.row()));
    }
    return rulebook;
  }

  boolean hasModelsOf(ScanPlan other) {
    return config.models().equals(other.config.models())
        && config.sharedDirectories().equals(other.config.sharedDirectories())
        && config.privateDirectories().equals(other.config.privateDirectories());
  }

  /** The configuration file, those that it extends, and the baseline, as far as they exist. */
  List<Path> settingsFiles() {
    return Stream.concat(configFiles.stream(), Stream.of(baselineFile()).filter(Files::exists))
        .distinct()
        .toList();
  }

  Checker.Options checkerOptions() {
    List<Path> classpath = request.classpath().get().stream().map(request.base()::resolve).toList();
    return new Checker.Options(
        rules,
        pedantic(),
        classpath,
        request.threads(),
        request.parseEverything(),
        ruleSettings::isWanted);
  }

  /** The rules that are switched on, at their configured levels. */
  List<RuleInfo> ruleInfos() {
    return enabledRules().stream()
        .map(Rule::info)
        .map(
            rule ->
                new RuleInfo(
                    rule.id(),
                    rule.title(),
                    rule.description(),
                    config.levels().getOrDefault(rule.id(), rule.level()),
                    rule.cwes(),
                    rule.securitySeverity(),
                    rule.precision(),
                    rule.page()))
        .toList();
  }

  List<Rule> enabledRules() {
    return request.rulebook().rules().stream()
        .filter(rule -> rules.contains(rule.info().id()))
        .toList();
  }

  /** Whether a rule is switched on for a file. */
  boolean runs(String rule, Path file) {
    return rules.contains(rule) && !ruleSettings.isIgnored(rule, file);
  }

  /** A named path without source is a mistake, but a build may well have none. */
  boolean requiresSources() {
    return request.roots().stream().anyMatch(root -> root.declared() == null);
  }

  SourceWalker.Walk walk() {
    return walk(request.roots());
  }

  SourceWalker.Walk walk(List<SourceRoot> roots) {
    boolean gitignore = first(request.respectGitignore(), config.respectGitignore(), true);
    return walk(roots, request.base(), configBase(), gitignore);
  }

  /** Walks a copy of a commit, in which every file is tracked, so that git ignores none. */
  SourceWalker.Walk walkCopy(List<SourceRoot> roots, UnaryOperator<Path> copyOf) {
    return walk(roots, copyOf.apply(request.base()), copyOf.apply(configBase()), false);
  }

  private SourceWalker.Walk walk(
      List<SourceRoot> given, Path base, Path configBase, boolean gitignore) {
    boolean tests = includesTests();
    List<SourceRoot> roots = given.stream().map(root -> withEncoding(root, root.path())).toList();
    if (configBase.equals(base) || config.excludes().isEmpty()) {
      List<String> excludes = new ArrayList<>(config.excludes());
      excludes.addAll(request.excludes());
      return SourceWalker.walk(
          new SourceSelection(base, roots, request.includes(), excludes, tests, gitignore),
          openFiles);
    }
    List<SourceRoot> absolute =
        given.stream().map(root -> withEncoding(root, base.resolve(root.path()))).toList();
    return JointWalk.of(
        new SourceSelection(base, roots, request.includes(), request.excludes(), tests, gitignore),
        new SourceSelection(configBase, absolute, List.of(), config.excludes(), tests, gitignore),
        openFiles);
  }

  private SourceRoot withEncoding(SourceRoot root, Path path) {
    return new SourceRoot(
        path, root.encoding() == null ? config.encoding() : root.encoding(), root.declared());
  }

  /** Where the configuration's globs start. */
  private Path configBase() {
    Path directory = configFile == null ? null : configFile.getParent();
    return directory == null ? request.base() : directory;
  }

  /** The baseline that was named, which must exist, or else one that is found. */
  @Nullable Baseline baseline() {
    if (!request.useBaseline()) {
      return null;
    }
    Path file = baselineFile();
    boolean named = request.baseline() != null || config.baseline() != null;
    return named || Files.exists(file) ? Baseline.read(file, name(file)) : null;
  }

  /** It is read first, so that a damaged or newer one is never overwritten. */
  Baseline baselineToWrite() {
    Path file = baselineFile();
    return Files.exists(file) ? Baseline.read(file, name(file)) : Baseline.empty(file);
  }

  private Path baselineFile() {
    Path named = request.baseline() == null ? config.baseline() : request.baseline();
    return named != null
        ? ProjectRoot.locate(request.base(), named)
        : project.nearest(Baseline.FILE_NAME).orElse(request.base().resolve(Baseline.FILE_NAME));
  }

  String name(Path file) {
    return PathNames.relative(request.base(), file);
  }

  private static <T> T first(@Nullable T asked, @Nullable T configured, T otherwise) {
    return asked != null ? asked : configured != null ? configured : otherwise;
  }
}
