package io.github.tempaudit.core.scan;

import io.github.tempaudit.core.baseline.Baseline;
import io.github.tempaudit.core.check.Checker;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Runs the steps of a scan in their order. */
public final class Scans {
  private Scans() {}

  /**
   * A baseline that was written.
   *
   * @param scan against the baseline as it was before
   */
  public record Accepted(Path file, int entries, Scan scan) {}

  public static Scan run(Request request) {
    ScanPlan plan = new ScanPlan(request);
    Baseline baseline = plan.baseline();
    String since = request.since();
    MergeBase mergeBase = since == null ? null : new MergeBase(plan, since);
    Analysis analysis = Analysis.of(plan);
    if (mergeBase == null
        || (analysis.checked.findings().isEmpty() && analysis.checked.paths().isEmpty())) {
      return new Scan(analysis, baseline, null);
    }
    long start = System.nanoTime();
    Analysis earlier = mergeBase.analyse(analysis.files.roots());
    analysis.stages.put("merge base", Duration.ofNanos(System.nanoTime() - start));
    return new Scan(analysis, baseline, earlier);
  }

  public static Accepted writeBaseline(Request request) {
    ScanPlan plan = new ScanPlan(request);
    Path file = plan.baselineToWrite().file();
    Analysis analysis = Analysis.of(plan);
    // It is read again, since another run may have written it meanwhile.
    return Baseline.exclusively(
        file,
        () -> {
          Scan scan = new Scan(analysis, plan.baselineToWrite(), null);
          return new Accepted(file, scan.writeBaseline(), scan);
        });
  }

  /** What the analysis sees of a method of the one file that the request names. */
  public static String dump(Request request, String method) {
    Path named = request.roots().size() == 1 ? request.roots().get(0).path() : request.base();
    if (Files.isDirectory(request.base().resolve(named))) {
      throw new UsageException("name the Java file that declares '" + method + "'");
    }
    ScanPlan plan = new ScanPlan(request);
    ScanFiles files = ScanFiles.of(plan);
    List<SourceEntry> all = files.walk().files();
    return all.stream()
        .filter(file -> files.isAskedFor(file.name()))
        .findFirst()
        .map(file -> Checker.dump(all, plan.rulebook(), plan.checkerOptions(), file, method))
        .filter(text -> !text.isEmpty())
        .orElseThrow(
            () ->
                new UsageException(
                    "no method '"
                        + method
                        + "' was read in "
                        + named
                        + "; write name or Class.name"));
  }
}
