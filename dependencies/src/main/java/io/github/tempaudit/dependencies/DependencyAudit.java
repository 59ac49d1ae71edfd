package io.github.tempaudit.dependencies;

import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.check.Checker;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.core.index.SourceIndex;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.report.ScanAccount;
import io.github.tempaudit.core.scan.ScanSettings;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.SourceWalker;
import io.github.tempaudit.core.support.Notice;
import io.github.tempaudit.core.support.Wording;
import io.github.tempaudit.core.suppress.Suppressions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds the flaws in the jars of a request's class path, and the calls that reach them. */
public final class DependencyAudit {
  private final ScanSettings settings;
  private final Rulebook rulebook;
  private final Checker.Options options;
  private final Set<Gap> gaps = new TreeSet<>();
  private final List<Notice> notices = new ArrayList<>();
  private final List<ScanAccount.Suppressed> suppressed = new ArrayList<>();
  private int classCount;
  private int decompiled;
  private int pedantic;
  private int accepted;

  private DependencyAudit(ScanRequest request) {
    settings = new ScanSettings(request.values());
    rulebook = settings.rulebook();
    options = settings.checkerOptions();
  }

  /**
   * Runs the audit. No code of the jars is loaded or run.
   *
   * @param artifacts the {@code group:name:version} of the jars for which the build knows it
   */
  public static DependencyReport run(ScanRequest request, Map<Path, String> artifacts) {
    DependencyAudit audit = new DependencyAudit(request);
    SourceWalker.Walk sources = audit.settings.sources();
    try (Archives archives = new Archives()) {
      audit.options.classpath().stream()
          .distinct()
          .forEach(file -> archives.add(file, audit.settings.name(file), artifacts.get(file)));
      return audit.report(archives, sources);
    }
  }

  private DependencyReport report(Archives archives, SourceWalker.Walk sources) {
    List<Jar> jars = archives.jars();
    Classes classes = new Classes(jars);
    List<Flaw> flaws = flaws(jars, classes);
    List<Exposure> exposures =
        flaws.isEmpty() ? List.of() : exposures(flaws, callGraph(jars, classes, sources), classes);
    if (sources.files().isEmpty()) {
      notices.add(new Notice(null, "no Java source was found, so no flaw counts as reached"));
    }
    if (!sources.foreign().isEmpty() && !flaws.isEmpty()) {
      notices.add(
          new Notice(
              null,
              "only Java is read, so the calls in "
                  + Wording.count(sources.foreign().size(), "Kotlin, Groovy or Scala file")
                  + " are not seen"));
    }
    Stream.of(archives.gaps(), classes.gaps(), sources.gaps()).forEach(gaps::addAll);
    return new DependencyReport(
        settings,
        exposures,
        List.copyOf(gaps),
        archives.refused(),
        notices,
        suppressed,
        new DependencyReport.Counts(
            jars.size(),
            classCount,
            decompiled,
            sources.files().size(),
            sources.leftOut(),
            pedantic,
            accepted));
  }

  private List<Flaw> flaws(List<Jar> jars, Classes classes) {
    JarAudit audit = new JarAudit(rulebook, options, classes);
    List<Flaw> shown = new ArrayList<>();
    for (int i = 0; i < jars.size(); i++) {
      settings.progress().update("jars", i, jars.size());
      JarAudit.Result result = audit.audit(jars.get(i));
      classCount += result.classes();
      decompiled += result.decompiled();
      gaps.addAll(result.gaps());
      for (Flaw flaw : result.flaws()) {
        if (!options.pedantic() && !flaw.isExposure()) {
          pedantic++;
        } else if (isAccepted(flaw.jar().artifact)) {
          accepted++;
        } else {
          shown.add(flaw);
        }
      }
    }
    return shown;
  }

  private boolean isAccepted(String artifact) {
    return settings.acceptedArtifacts().stream()
        .anyMatch(named -> (artifact + ":").startsWith(named + ":"));
  }

  private CallGraph callGraph(List<Jar> jars, Classes classes, SourceWalker.Walk sources) {
    Project project =
        Checker.open(
            SourceIndex.build(sources.files(), List.of(), options.threads(), settings.progress()),
            rulebook.models(),
            new Checker.Options(
                options.rules(), false, jars.stream().map(jar -> jar.file).toList(), 1, false));
    SourceCalls.Result found = SourceCalls.in(project, classes, settings.progress());
    gaps.addAll(found.gaps());
    return new CallGraph(classes, found.calls());
  }

  private List<Exposure> exposures(List<Flaw> flaws, CallGraph graph, Classes classes) {
    List<Exposure> exposures = new ArrayList<>();
    for (Flaw flaw : flaws) {
      boolean loaded = classes.home(flaw.method().owner()).filter(flaw.jar()::equals).isPresent();
      List<Exposure.Call> calls = loaded ? Exposure.callsReaching(flaw, graph) : List.of();
      if (calls.isEmpty()) {
        settings
            .configured(flaw.finding())
            .ifPresent(finding -> exposures.add(new Exposure(flaw, finding.level(), calls)));
      } else {
        unsuppressed(flaw, calls).ifPresent(exposures::add);
      }
    }
    exposures.sort(
        Comparator.comparing((Exposure one) -> !one.isReached())
            .thenComparing(Exposure::level, Comparator.reverseOrder())
            .thenComparing(one -> one.flaw().jar().artifact));
    // A library's user can do nothing about one line of a method that would not fix the others.
    Set<List<Object>> seen = new HashSet<>();
    return exposures.stream()
        .filter(
            one ->
                seen.add(
                    List.of(
                        one.flaw().jar().artifact,
                        one.flaw().method(),
                        one.flaw().finding().rule(),
                        one.calls())))
        .toList();
  }

  /** Each call is judged by the settings and the suppressions at its own place. */
  private Optional<Exposure> unsuppressed(Flaw flaw, List<Exposure.Call> calls) {
    Map<Finding, Exposure.Call> atCalls = new LinkedHashMap<>();
    for (Exposure.Call call : calls) {
      settings
          .configured(new Exposure(flaw, flaw.finding().level(), List.of(call)).finding(false))
          .ifPresent(finding -> atCalls.put(finding, call));
    }
    Suppressions outcome = settings.suppressions(List.copyOf(atCalls.keySet()));
    outcome.notices().stream().filter(notice -> !notices.contains(notice)).forEach(notices::add);
    for (Finding finding : outcome.suppressed()) {
      Suppressions.Cause cause = Objects.requireNonNull(outcome.causes().get(finding));
      suppressed.add(new ScanAccount.Suppressed(finding, cause.at(), cause.reason()));
    }
    List<Finding> open =
        outcome.remaining().stream()
            .sorted(Comparator.comparing(Finding::level, Comparator.reverseOrder()))
            .toList();
    return open.stream()
        .findFirst()
        .map(
            first ->
                new Exposure(
                    flaw,
                    first.level(),
                    open.stream()
                        .map(finding -> Objects.requireNonNull(atCalls.get(finding)))
                        .toList()));
  }
}
