package io.github.tempaudit.core.check;

import io.github.tempaudit.core.flow.Flow;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.index.SourceIndex;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.names.AbsentLibraries;
import io.github.tempaudit.core.names.Libraries;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Progress;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Runs the analysis over a set of files and puts each rule's question to the result. */
public final class Checker {
  private Checker() {}

  /**
   * How to check.
   *
   * @param rules the ids of the rules that are switched on
   * @param pedantic whether pedantic findings will be shown; they are returned either way
   * @param everything analyse every member, not only those that can matter
   */
  public record Options(
      Set<String> rules, boolean pedantic, List<Path> classpath, int threads, boolean everything) {}

  /**
   * What a check gave.
   *
   * @param findings sorted by place, one for each cause
   * @param analysed the files in which code was analysed
   * @param stages how long each stage took, in order
   * @param paths every temp path with its verdicts, sorted by place
   * @param histories what happens to each of them
   */
  public record Result(
      List<Finding> findings,
      List<Gap> gaps,
      List<SourceFile> analysed,
      Map<String, Duration> stages,
      int membersParsed,
      Project project,
      List<TempPath> paths,
      List<PathHistory> histories) {

    /** A result with no inventory. */
    public Result(
        List<Finding> findings,
        List<Gap> gaps,
        List<SourceFile> analysed,
        Map<String, Duration> stages,
        int membersParsed,
        Project project) {
      this(findings, gaps, analysed, stages, membersParsed, project, List.of(), List.of());
    }
  }

  public static Result check(
      List<SourceEntry> files, Rulebook rulebook, Options options, Progress progress) {
    Models models = rulebook.models();
    long start = System.nanoTime();
    SourceIndex index = SourceIndex.build(files, models.needles(), options.threads(), progress);
    long indexed = System.nanoTime();
    Libraries libraries = new Libraries(options.classpath());
    Project project =
        new Project(
            index,
            libraries,
            new AbsentLibraries(models.types(), models::resultType, models::hasMember));
    Flow.Result flow =
        new Flow(project, models, options.threads()).analyse(options.everything(), progress);
    long analysed = System.nanoTime();
    List<Rule> rules =
        rulebook.rules().stream()
            .filter(rule -> options.rules().contains(rule.info().id()))
            .toList();
    List<Finding> findings = Causes.findings(flow.histories(), rules);

    Map<String, Duration> stages = new LinkedHashMap<>();
    stages.put("index", Duration.ofNanos(indexed - start));
    stages.put("flow", Duration.ofNanos(analysed - indexed));
    stages.put("rules", Duration.ofNanos(System.nanoTime() - analysed));
    List<Gap> gaps =
        Stream.of(index.gaps(), libraries.gaps(), flow.gaps())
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
        List.of(),
        flow.histories());
  }
}
