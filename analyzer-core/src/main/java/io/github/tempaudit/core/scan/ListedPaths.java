package io.github.tempaudit.core.scan;

import io.github.tempaudit.core.baseline.Baseline;
import io.github.tempaudit.core.baseline.Comparison;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.history.Verdict;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.suppress.Suppressions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The temp paths that a scan lists. A suppression never changes a verdict, since an audit must see
 * what was waved through; the verdict's message says that there is one.
 *
 * @param undecided those among them with an undecided verdict that is new and not suppressed
 */
record ListedPaths(List<TempPath> paths, List<TempPath> undecided) {
  private static final String SUPPRESSED = " (suppressed in the source)";

  /** With an {@code earlier} state, only the paths with a verdict that is new or worse. */
  static ListedPaths of(Analysis analysis, @Nullable Analysis earlier) {
    List<Finding> verdicts = standIns(analysis);
    Predicate<Finding> isNew = verdict -> true;
    if (earlier != null) {
      Path root = analysis.plan.project.root();
      Comparison comparison =
          Baseline.of(root, standIns(earlier)).compare(verdicts, (file, rule) -> false);
      isNew = verdict -> !comparison.accepts(verdict);
    }
    Set<Span> suppressedDoubts = suppressedDoubts(analysis);
    Set<List<Object>> suppressedFlaws = new HashSet<>();
    for (Finding finding : analysis.suppressions.suppressed()) {
      suppressedFlaws.add(List.of(finding.rule(), finding.primary().span()));
    }

    List<TempPath> paths = new ArrayList<>();
    List<TempPath> undecided = new ArrayList<>();
    for (TempPath path : analysis.checked.paths()) {
      List<Finding> own = standIns(path);
      List<Finding> changed = own.stream().filter(isNew).toList();
      if (changed.isEmpty() || own.stream().noneMatch(analysis::isAskedFor)) {
        continue;
      }
      boolean excused = suppressedDoubts.contains(path.origin());
      paths.add(marked(path, excused, suppressedFlaws));
      Level doubt = rank(Verdict.Status.UNDECIDED);
      if (!excused && changed.stream().anyMatch(verdict -> verdict.level() == doubt)) {
        undecided.add(path);
      }
    }
    return new ListedPaths(List.copyOf(paths), List.copyOf(undecided));
  }

  /** The origins at which a comment or an annotation accepts undecided verdicts. */
  private static Set<Span> suppressedDoubts(Analysis analysis) {
    List<Finding> doubts =
        analysis.checked.paths().stream()
            .filter(TempPath::hasUndecided)
            .map(path -> standIn(Suppressions.UNDECIDED, Level.NOTE, path.origin(), null))
            .toList();
    return Suppressions.apply(
            doubts,
            List.of(),
            analysis.plan.knownRules,
            (file, rule) -> false,
            analysis.plan.suppressions())
        .suppressed()
        .stream()
        .map(doubt -> doubt.primary().span())
        .collect(Collectors.toSet());
  }

  private static TempPath marked(TempPath path, boolean excused, Set<List<Object>> flaws) {
    UnaryOperator<Verdict> mark =
        verdict -> {
          Span place = verdict.place();
          boolean suppressed =
              switch (verdict.status()) {
                case SAFE -> false;
                case UNDECIDED -> excused;
                case FLAWED -> place != null && flaws.contains(List.of(verdict.because(), place));
              };
          return suppressed
              ? new Verdict(
                  verdict.status(),
                  verdict.because(),
                  verdict.message() + SUPPRESSED,
                  place,
                  verdict.remedy())
              : verdict;
        };
    return new TempPath(
        path.origin(),
        path.member(),
        path.kind(),
        mark.apply(path.exposure()),
        mark.apply(path.cleanup()),
        mark.apply(path.containment()));
  }

  /** Verdicts take the form of findings, to be suppressed and compared as those are. */
  private static List<Finding> standIns(Analysis analysis) {
    return analysis.checked.paths().stream().flatMap(path -> standIns(path).stream()).toList();
  }

  private static List<Finding> standIns(TempPath path) {
    return Stream.of(
            Map.entry("exposure", path.exposure()),
            Map.entry("cleanup", path.cleanup()),
            Map.entry("containment", path.containment()))
        .map(
            one ->
                standIn(
                    one.getKey(),
                    rank(one.getValue().status()),
                    path.origin(),
                    one.getValue().place()))
        .toList();
  }

  private static Finding standIn(String rule, Level level, Span origin, @Nullable Span place) {
    Step start = new Step(origin, "");
    List<Step> trace = place == null ? List.of(start) : List.of(start, new Step(place, ""));
    return new Finding(rule, level, false, "", start, trace, "");
  }

  private static Level rank(Verdict.Status status) {
    return switch (status) {
      case SAFE -> Level.NOTE;
      case UNDECIDED -> Level.WARNING;
      case FLAWED -> Level.ERROR;
    };
  }
}
