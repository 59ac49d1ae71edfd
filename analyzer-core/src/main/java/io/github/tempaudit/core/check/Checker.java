package io.github.tempaudit.core.check;

import io.github.tempaudit.core.flow.Flow;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.index.FileCache;
import io.github.tempaudit.core.index.SourceIndex;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.names.AbsentLibraries;
import io.github.tempaudit.core.names.Libraries;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Progress;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.usage.Usage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the analysis over a set of files, and applies each rule to the result. */
public final class Checker {
  private Checker() {}

  /**
   * How to check.
   *
   * @param rules the ids of the rules that are switched on
   * @param pedantic whether pedantic findings will be shown; they are returned either way
   * @param everything analyse every member, not only those that can matter
   * @param wanted false for a finding whose rule is switched off at its place
   */
  public record Options(
      Set<String> rules,
      boolean pedantic,
      List<Path> classpath,
      int threads,
      boolean everything,
      Predicate<Finding> wanted) {

    /** Options under which no rule is switched off for single files. */
    public Options(
        Set<String> rules,
        boolean pedantic,
        List<Path> classpath,
        int threads,
        boolean everything) {
      this(rules, pedantic, classpath, threads, everything, finding -> true);
    }

    /** A finding that is not reported supersedes no other, and still makes its verdict flawed. */
    boolean reports(Finding finding) {
      return rules.contains(finding.rule()) && wanted.test(finding);
    }
  }

  /**
   * What a check gave.
   *
   * @param findings sorted by place, one for each cause
   * @param analysed the files in which code was analysed
   * @param stages how long each stage took, in order
   * @param paths every temp path with its verdicts, sorted by place
   * @param histories what happens to each of them
   * @param unmatchedRows a warning for each of a team's model rows that fits no call
   * @param usages every use of a temp path, for the fixes
   */
  public record Result(
      List<Finding> findings,
      List<Gap> gaps,
      List<SourceFile> analysed,
      Map<String, Duration> stages,
      int membersParsed,
      Project project,
      List<TempPath> paths,
      List<PathHistory> histories,
      List<String> unmatchedRows,
      List<Usage> usages) {

    /** A result with no inventory. */
    public Result(
        List<Finding> findings,
        List<Gap> gaps,
        List<SourceFile> analysed,
        Map<String, Duration> stages,
        int membersParsed,
        Project project) {
      this(
          findings,
          gaps,
          analysed,
          stages,
          membersParsed,
          project,
          List.of(),
          List.of(),
          List.of(),
          List.of());
    }
  }

  public static Result check(
      List<SourceEntry> files, Rulebook rulebook, Options options, Progress progress) {
    return check(files, rulebook, options, progress, Flow.BUDGET);
  }

  /** The same, with another budget for each member's callees. */
  public static Result check(
      List<SourceEntry> files, Rulebook rulebook, Options options, Progress progress, int budget) {
    return check(files, rulebook, options, progress, budget, FileCache.disabled());
  }

  /**
   * The same, with a cache of what earlier checks have read. They must have used the same models.
   */
  public static Result check(
      List<SourceEntry> files,
      Rulebook rulebook,
      Options options,
      Progress progress,
      FileCache cache) {
    return check(files, rulebook, options, progress, Flow.BUDGET, cache);
  }

  private static Result check(
      List<SourceEntry> files,
      Rulebook rulebook,
      Options options,
      Progress progress,
      int budget,
      FileCache cache) {
    Models models = rulebook.models();
    long start = System.nanoTime();
    SourceIndex index =
        SourceIndex.build(files, models.needles(), options.threads(), progress, cache);
    long indexed = System.nanoTime();
    Project project = open(index, models, options);
    Flow analysis = new Flow(project, models, options.threads(), budget);
    Flow.Result flow = analysis.analyse(options.everything(), progress);
    long analysed = System.nanoTime();
    List<RawFinding> raw = RawFinding.all(flow.histories(), rulebook.rules());
    List<Finding> findings =
        Causes.findings(raw.stream().filter(one -> options.reports(one.finding())).toList());
    // A rule that is switched off does not make a path safe.
    List<TempPath> paths = Inventory.of(flow.histories(), raw, project);

    Map<String, Duration> stages = new LinkedHashMap<>();
    stages.put("index", Duration.ofNanos(indexed - start));
    stages.put("flow", Duration.ofNanos(analysed - indexed));
    stages.put("rules", Duration.ofNanos(System.nanoTime() - analysed));
    List<Gap> gaps =
        Stream.of(index.gaps(), project.libraries().gaps(), flow.gaps())
            .flatMap(List::stream)
            .distinct()
            .sorted()
            .toList();
    return new Result(
        findings,
        gaps,
        flow.analysed(),
        stages,
        flow.membersParsed(),
        project,
        paths,
        flow.histories(),
        analysis.unmatchedRows(),
        analysis.usages());
  }

  /**
   * What the engine sees of the members of that name in one file: each one's graph, the state at
   * each point and its summary. Empty if there is none.
   *
   * @param method a member's name, with or without its class
   */
  public static String dump(
      List<SourceEntry> files,
      Rulebook rulebook,
      Options options,
      SourceEntry file,
      String method) {
    Models models = rulebook.models();
    Progress silent = (stage, done, total) -> {};
    Project project =
        open(
            SourceIndex.build(files, models.needles(), options.threads(), silent), models, options);
    Flow analysis = new Flow(project, models, options.threads());
    analysis.analyse(options.everything(), silent);
    return project
        .membersIn(file)
        .filter(
            member ->
                member.spelling().equals(method)
                    || (member.owner().simpleName() + "." + member.spelling()).equals(method))
        .map(analysis::dump)
        .collect(Collectors.joining("\n"));
  }

  /** The types of these sources, with the class path behind them. */
  public static Project open(SourceIndex index, Models models, Options options) {
    return new Project(
        index,
        new Libraries(options.classpath()),
        new AbsentLibraries(models.types(), models::resultType, models::hasMember));
  }
}
