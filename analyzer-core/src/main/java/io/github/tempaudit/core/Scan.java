package io.github.tempaudit.core;

import io.github.tempaudit.core.baseline.Baseline;
import io.github.tempaudit.core.baseline.Comparison;
import io.github.tempaudit.core.check.Checker;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.core.fix.Fix;
import io.github.tempaudit.core.fix.Fixer;
import io.github.tempaudit.core.fix.Proposals;
import io.github.tempaudit.core.fix.Survey;
import io.github.tempaudit.core.report.Report;
import io.github.tempaudit.core.report.Summary;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.SourceReader;
import io.github.tempaudit.core.source.SourceWalker;
import io.github.tempaudit.core.source.UnreadableSourceException;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.Wording;
import io.github.tempaudit.core.suppress.Suppressions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run: walk, check, then suppressions, the baseline and confidence decide what is shown. */
final class Scan implements Fixer.Tree<Scan> {
  private final ScanPlan plan;
  private final @Nullable Baseline baseline;
  private final Map<String, Duration> stages = new LinkedHashMap<>();
  private final SourceWalker.Walk walk;
  private final Checker.Result checked;
  private final List<Gap> gaps;
  private final Suppressions suppressions;
  private final @Nullable Comparison comparison;
  private @Nullable Proposals proposals;

  Scan(ScanPlan plan, @Nullable Baseline baseline) {
    this(plan, baseline, plan::walk);
  }

  private Scan(ScanPlan plan, @Nullable Baseline baseline, Supplier<SourceWalker.Walk> walker) {
    this.plan = plan;
    this.baseline = baseline;
    Rulebook rulebook = plan.rulebook();
    long start = System.nanoTime();
    walk = walker.get();
    stages.put("walk", Duration.ofNanos(System.nanoTime() - start));
    if (plan.requiresSources()) {
      requireSources(walk);
    }
    checked = Checker.check(walk.files(), rulebook, plan.checkerOptions(), plan.request.progress);
    stages.putAll(checked.stages());
    start = System.nanoTime();
    gaps =
        Stream.concat(walk.gaps().stream(), checked.gaps().stream()).distinct().sorted().toList();
    Set<String> incomplete = gaps.stream().map(Gap::file).collect(Collectors.toSet());
    suppressions =
        Suppressions.apply(
            checked.findings().stream().map(plan::atConfiguredLevel).toList(),
            plan.pedantic() ? withIdleFiles(checked.analysed(), walk.files()) : checked.analysed(),
            plan.knownRules,
            (file, rule) ->
                plan.pedantic() && plan.rules.contains(rule) && !incomplete.contains(file.name()));
    comparison =
        baseline == null
            ? null
            : baseline.compare(suppressions.remaining(), coverage(plan, walk.files(), incomplete));
    stages.put("triage", Duration.ofNanos(System.nanoTime() - start));
  }

  private static void requireSources(SourceWalker.Walk walk) {
    if (walk.files().isEmpty() && walk.gaps().isEmpty()) {
      throw new UsageException(
          walk.leftOut() == 0
              ? "no Java source found; name a Java file or a directory that holds some"
              : "no Java source found but "
                  + Wording.count(walk.leftOut(), "file")
                  + " left out as tests, excluded or ignored by git;"
                  + " include tests, or name the path outright");
    }
  }

  /** A suppression is most plainly unused in a file that no longer has anything to analyse. */
  private static List<SourceFile> withIdleFiles(List<SourceFile> analysed, List<SourceEntry> all) {
    List<SourceFile> files = new ArrayList<>(analysed);
    Set<String> names = analysed.stream().map(SourceFile::name).collect(Collectors.toSet());
    for (SourceEntry entry : all) {
      if (!names.contains(entry.name())) {
        read(entry).filter(Suppressions::mayOccurIn).ifPresent(files::add);
      }
    }
    return files;
  }

  private static Optional<SourceFile> read(SourceEntry entry) {
    try {
      return Optional.of(SourceReader.read(entry));
    } catch (UnreadableSourceException e) {
      return Optional.empty(); // The check has made a gap of it.
    }
  }

  private static Baseline.Coverage coverage(
      ScanPlan plan, List<SourceEntry> files, Set<String> incomplete) {
    Set<Path> complete = new HashSet<>();
    for (SourceEntry entry : files) {
      if (!incomplete.contains(entry.name())) {
        complete.add(entry.path().normalize());
      }
    }
    return (file, rule) ->
        plan.rules.contains(rule)
            && (complete.contains(file) || (plan.project.contains(file) && Files.notExists(file)));
  }

  @Override
  public Scan with(Map<String, SourceEntry> edited) {
    List<SourceEntry> files =
        walk.files().stream().map(file -> edited.getOrDefault(file.name(), file)).toList();
    return new Scan(
        plan, baseline, () -> new SourceWalker.Walk(files, walk.gaps(), walk.leftOut()));
  }

  @Override
  public Survey survey() {
    return new Survey(
        checked.project(),
        shown(),
        suppressions.remaining().stream().filter(this::isConfidentEnough).toList(),
        suppressions.suppressed(),
        gaps);
  }

  @Override
  public Proposals proposals() {
    if (proposals == null) {
      long start = System.nanoTime();
      proposals = Proposals.of(survey(), plan.request.rewrites, plan.request.dialects);
      stages.put("fixes", Duration.ofNanos(System.nanoTime() - start));
    }
    return proposals;
  }

  ScanResult result() {
    List<Finding> shown = shown();
    Map<Finding, Fix> fixes = proposals().best();
    int baselined = (int) suppressions.remaining().stream().filter(this::isBaselined).count();
    Summary.Hidden hidden =
        new Summary.Hidden(
            suppressions.suppressed().size(),
            baselined,
            suppressions.remaining().size() - baselined - shown.size());
    int seen = walk.files().size() + walk.gaps().size();
    int analysed = checked.analysed().size();
    int fixed = comparison == null ? 0 : comparison.fixed();
    return new ScanResult(
        new Report(
            TempAudit.version(),
            plan.ruleInfos(),
            shown,
            gaps,
            Stream.concat(suppressions.notices().stream(), proposals().notices().stream()).toList(),
            plan.request.base,
            plan.project.root(),
            fixes,
            checked.paths()),
        new Summary(
            seen,
            analysed,
            walk.leftOut(),
            gaps,
            shown,
            hidden,
            fixed,
            List.copyOf(fixes.values()),
            checked.paths()),
        new ScanResult.Stats(
            Collections.unmodifiableMap(stages), analysed, checked.membersParsed()),
        plan.failOn(),
        plan.failOnSkipped());
  }

  /** Adds what is shown to the baseline, and returns the number of its entries. */
  int writeBaseline() {
    return Objects.requireNonNull(comparison).write(shown());
  }

  private List<Finding> shown() {
    return suppressions.remaining().stream()
        .filter(finding -> !isBaselined(finding) && isConfidentEnough(finding))
        .toList();
  }

  private boolean isConfidentEnough(Finding finding) {
    return plan.pedantic() || !finding.pedantic();
  }

  private boolean isBaselined(Finding finding) {
    return comparison != null && comparison.accepts(finding);
  }
}
