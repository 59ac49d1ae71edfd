package io.github.tempaudit.core.scan;

import io.github.tempaudit.core.baseline.Baseline;
import io.github.tempaudit.core.check.Checker;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.git.Checkout;
import io.github.tempaudit.core.index.SourceIndex;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.SourceReader;
import io.github.tempaudit.core.source.UnreadableSourceException;
import io.github.tempaudit.core.suppress.Suppressions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the check makes of one state of the sources, and what those suppress. Its findings are at
 * the levels that their rules gave them, and cover the context too.
 */
final class Analysis {
  final ScanPlan plan;
  final ScanFiles files;
  final Checker.Result checked;
  final List<Gap> gaps;
  final Suppressions suppressions;
  final Map<String, Duration> stages = new LinkedHashMap<>();
  private final Set<String> incomplete;

  /** They know what was read, also in deciding which files are tests. */
  private final List<SourceIndex> indexes;

  static Analysis of(ScanPlan plan) {
    long start = System.nanoTime();
    ScanFiles files = ScanFiles.of(plan);
    return of(plan, files, Duration.ofNanos(System.nanoTime() - start));
  }

  /** Analyses the files, and again without those that prove to be tests. */
  static Analysis of(ScanPlan plan, ScanFiles files, Duration walk) {
    Analysis all = new Analysis(plan, files, walk, List.of());
    List<SourceEntry> tests = TestClasses.in(all);
    return tests.isEmpty() ? all : new Analysis(plan, files.withoutTests(tests), walk, all.indexes);
  }

  Analysis(ScanPlan plan, ScanFiles files) {
    this(plan, files, Duration.ZERO, List.of());
  }

  private Analysis(ScanPlan plan, ScanFiles files, Duration walk, List<SourceIndex> earlier) {
    this.plan = plan;
    this.files = files;
    stages.put("walk", walk);
    checked =
        Checker.check(
            files.walk().files(),
            plan.rulebook(),
            plan.checkerOptions(),
            plan.request.progress(),
            plan.cache);
    indexes = Stream.concat(earlier.stream(), Stream.of(checked.project().index())).toList();
    stages.putAll(checked.stages());
    long start = System.nanoTime();
    gaps =
        Stream.concat(files.walk().gaps().stream(), checked.gaps().stream())
            .distinct()
            .sorted()
            .toList();
    incomplete = gaps.stream().map(Gap::file).collect(Collectors.toSet());
    suppressions =
        Suppressions.apply(
            checked.findings(),
            plan.pedantic() ? withIdleFiles() : checked.analysed(),
            plan.knownRules,
            (file, rule) ->
                plan.pedantic()
                    && plan.runs(rule, file.entry().path())
                    && !incomplete.contains(file.name()),
            plan.suppressions());
    stages.put("triage", Duration.ofNanos(System.nanoTime() - start));
  }

  /** Whether the outcome may differ with this file in the place of its namesake. */
  boolean dependsOn(SourceEntry edited) {
    return indexes.stream().anyMatch(index -> index.dependsOn(edited))
        || (plan.pedantic() && (hasNoticeIn(edited) || mayHoldSuppression(edited).isPresent()));
  }

  private boolean hasNoticeIn(SourceEntry file) {
    return suppressions.notices().stream()
        .anyMatch(notice -> notice.at() != null && notice.at().file().name().equals(file.name()));
  }

  /** Whether a finding's place, its trace or another of its effects lies in a file asked for. */
  boolean isAskedFor(Finding finding) {
    return finding.places().anyMatch(place -> files.isAskedFor(place.file().name()));
  }

  /** Where a baseline's entry that has no finding is taken to be fixed. */
  Baseline.Coverage coverage() {
    Set<Path> complete = new HashSet<>();
    for (SourceEntry entry : files.walk().files()) {
      if (files.isAskedFor(entry.name()) && !incomplete.contains(entry.name())) {
        complete.add(entry.path().normalize());
      }
    }
    Checkout checkout = new Checkout(plan.project.root());
    return (file, rule) ->
        plan.runs(rule, file)
            && (complete.contains(file)
                || (plan.project.contains(file) && Files.notExists(file) && !checkout.omits(file)));
  }

  /** A suppression is most plainly unused in a file that no longer has anything to analyse. */
  private List<SourceFile> withIdleFiles() {
    List<SourceFile> all = new ArrayList<>(checked.analysed());
    Set<String> names = all.stream().map(SourceFile::name).collect(Collectors.toSet());
    for (SourceEntry entry : files.walk().files()) {
      if (!names.contains(entry.name()) && files.isAskedFor(entry.name())) {
        mayHoldSuppression(entry).ifPresent(all::add);
      }
    }
    return all;
  }

  private Optional<SourceFile> mayHoldSuppression(SourceEntry entry) {
    try {
      return plan.cache.get(
          entry,
          Suppressions.class,
          () -> Optional.of(SourceReader.read(entry)).filter(Suppressions::mayOccurIn));
    } catch (UnreadableSourceException e) {
      return Optional.empty(); // The check has made a gap of it.
    }
  }
}
