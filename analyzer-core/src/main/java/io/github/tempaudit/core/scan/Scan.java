package io.github.tempaudit.core.scan;

import io.github.tempaudit.core.baseline.Baseline;
import io.github.tempaudit.core.baseline.Comparison;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Fixer;
import io.github.tempaudit.core.fix.Originals;
import io.github.tempaudit.core.fix.Proposals;
import io.github.tempaudit.core.fix.Survey;
import io.github.tempaudit.core.index.SourceIndex;
import io.github.tempaudit.core.report.Summary;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.support.Notice;
import io.github.tempaudit.core.support.Wording;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which of an analysis's findings are shown, and puts the result together. */
public final class Scan implements Fixer.Tree<Scan> {
  /** What becomes of a finding that was asked for and is not suppressed. */
  private enum Outcome {
    SHOWN,
    BASELINED,
    AT_MERGE_BASE,
    PEDANTIC
  }

  final Analysis analysis;
  private final ScanPlan plan;
  final @Nullable Baseline baseline;
  final @Nullable Analysis earlier;
  private final @Nullable Comparison withBaseline;
  private final @Nullable Comparison withEarlier;
  private final Map<Outcome, List<Finding>> outcomes = new EnumMap<>(Outcome.class);
  private final Map<String, Duration> stages;
  private @Nullable Proposals proposals;

  /** With an {@code earlier} state of the sources, only what is new or worse since is shown. */
  Scan(Analysis analysis, @Nullable Baseline baseline, @Nullable Analysis earlier) {
    long start = System.nanoTime();
    this.analysis = analysis;
    this.plan = analysis.plan;
    this.baseline = baseline;
    this.earlier = earlier;
    List<Finding> open = analysis.suppressions.remaining();
    withBaseline =
        baseline == null ? null : baseline.compare(open, analysis.coverage(), plan.enabledRules());
    withEarlier =
        earlier == null
            ? null
            : Baseline.of(plan.project.root(), earlier.suppressions.remaining())
                .compare(open, (file, rule) -> false, plan.enabledRules());
    for (Finding finding : open) {
      if (analysis.isAskedFor(finding)) {
        outcomes.computeIfAbsent(outcome(finding), outcome -> new ArrayList<>()).add(finding);
      }
    }
    stages = new LinkedHashMap<>(analysis.stages);
    stages.merge("triage", Duration.ofNanos(System.nanoTime() - start), Duration::plus);
  }

  private Outcome outcome(Finding finding) {
    // The merge base knows the level and the effects that an old entry did not record.
    boolean worse = withEarlier != null && withEarlier.isWorse(finding);
    if (withBaseline != null
        && withBaseline.accepts(finding)
        && !(worse
            && (withBaseline.acceptsAtAnyLevel(finding)
                || withBaseline.acceptsAnyEffect(finding)))) {
      return Outcome.BASELINED;
    } else if (!isConfidentEnough(finding)) {
      return Outcome.PEDANTIC;
    }
    return withEarlier != null && withEarlier.accepts(finding)
        ? Outcome.AT_MERGE_BASE
        : Outcome.SHOWN;
  }

  @Override
  public Scan with(Map<String, SourceEntry> edited) {
    return new Scan(new Analysis(plan, analysis.files.with(edited)), baseline, earlier);
  }

  /** A finding that only passes through a named file is shown, but is not fixed from there. */
  @Override
  public Survey survey() {
    return new Survey(
        analysis.checked.project(),
        configured(
            those(Outcome.SHOWN).stream().filter(found -> isAskedFor(found.primary().span()))),
        configured(analysis.suppressions.remaining().stream().filter(this::isConfidentEnough)),
        configured(analysis.suppressions.suppressed().stream()),
        analysis.gaps,
        analysis.checked.histories(),
        plan.rulebook().models(),
        analysis.checked.usages());
  }

  /** The directories that hold the scanned files. */
  public Set<Path> directories() {
    return analysis.files.walk().files().stream()
        .flatMap(file -> Stream.ofNullable(file.path().getParent()))
        .collect(Collectors.toSet());
  }

  @Override
  public Proposals proposals() {
    if (proposals == null) {
      long start = System.nanoTime();
      proposals =
          Proposals.of(
              survey(),
              plan.request.rewrites(),
              plan.request.dialects(),
              plan.checkerOptions().threads());
      stages.put("fixes", Duration.ofNanos(System.nanoTime() - start));
    }
    return proposals;
  }

  /** The files that fixes may edit. */
  public Originals originals() {
    Request request = plan.request;
    return new Originals(
        request.roots().stream().map(root -> request.base().resolve(root.path())).toList());
  }

  boolean dependsOn(SourceEntry edited) {
    return analysis.dependsOn(edited);
  }

  /** The text of a file that was read. */
  SourceFile file(String name) {
    SourceIndex index = analysis.checked.project().index();
    return index.all().stream()
        .filter(entry -> entry.name().equals(name))
        .findFirst()
        .flatMap(index::load)
        .orElseThrow();
  }

  List<Finding> shown() {
    return configured(those(Outcome.SHOWN).stream());
  }

  List<Gap> gaps() {
    return analysis.gaps.stream().filter(gap -> analysis.files.isAskedFor(gap.file())).toList();
  }

  /** Adds what is shown to the baseline, and returns the number of its entries. */
  int writeBaseline() {
    return Objects.requireNonNull(withBaseline).write(those(Outcome.SHOWN));
  }

  List<Notice> noticesOfAnalysis() {
    List<Notice> rows =
        analysis.checked.unmatchedRows().stream().map(row -> new Notice(null, row)).toList();
    return Stream.of(rows, analysis.suppressions.notices())
        .flatMap(List::stream)
        .filter(notice -> notice.at() == null || isAskedFor(notice.at()))
        .toList();
  }

  Summary.Hidden hidden() {
    return new Summary.Hidden(
        (int) analysis.suppressions.suppressed().stream().filter(analysis::isAskedFor).count(),
        those(Outcome.BASELINED).size(),
        those(Outcome.PEDANTIC).size(),
        those(Outcome.AT_MERGE_BASE).size());
  }

  /** How many of the baseline's findings are gone. */
  int fixed() {
    return withBaseline == null ? 0 : withBaseline.fixed();
  }

  /** How long each stage took, in order. */
  public Map<String, Duration> stages() {
    return Collections.unmodifiableMap(stages);
  }

  /** What a reader should know of the comparison with the baseline or the merge base. */
  List<String> comparisonRemarks() {
    List<String> remarks = new ArrayList<>();
    long worse =
        those(Outcome.SHOWN).stream()
            .filter(
                found ->
                    Stream.of(withBaseline, withEarlier)
                        .anyMatch(one -> one != null && one.isWorse(found)))
            .count();
    if (worse > 0) {
      remarks.add("Worse than before: " + Wording.count(worse, "finding") + ".");
    }
    if (withBaseline != null
        && those(Outcome.BASELINED).stream().anyMatch(withBaseline::acceptsAtAnyLevel)) {
      remarks.add(
          "The baseline has entries with no level, which can hide a note that becomes a warning;"
              + " run 'tempaudit baseline' to add the levels.");
    } else if (withBaseline != null
        && those(Outcome.BASELINED).stream().anyMatch(withBaseline::acceptsAnyEffect)) {
      remarks.add(
          "The baseline has entries that do not list where else their flaw shows, and so accept new places;"
              + " run 'tempaudit baseline' to add the lists.");
    }
    return remarks;
  }

  private List<Finding> those(Outcome outcome) {
    return outcomes.getOrDefault(outcome, List.of());
  }

  private List<Finding> configured(Stream<Finding> findings) {
    return findings.map(plan.ruleSettings::atConfiguredLevel).toList();
  }

  private boolean isAskedFor(Span place) {
    return analysis.files.isAskedFor(place.file().name());
  }

  private boolean isConfidentEnough(Finding finding) {
    return plan.pedantic() || !finding.pedantic();
  }
}
