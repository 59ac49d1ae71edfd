package io.github.tempaudit.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.baseline.Baseline;
import io.github.tempaudit.core.check.Checker;
import io.github.tempaudit.core.fix.Fixer;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.core.support.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The analyzer, as every front end calls it. A mistake that the user can mend, such as a missing
 * path, an unknown rule or a tree with no Java source, is a {@link UsageException}.
 */
public final class TempAudit {
  private TempAudit() {}

  /**
   * A baseline that was written.
   *
   * @param entries how many findings it accepts now
   * @param scan the scan against the earlier baseline: its findings are the ones that were added
   */
  public record BaselineResult(Path file, int entries, ScanResult scan) {
    /** One line on what changed, with the file under the name that the front end shows. */
    public String summary(String fileName) {
      return "Accepted "
          + Wording.count(entries, "finding")
          + " in "
          + Inert.text(fileName)
          + ": "
          + scan.summary().findings().size()
          + " added, "
          + scan.summary().fixed()
          + " removed.";
    }
  }

  public static ScanResult scan(ScanRequest request) {
    ScanPlan plan = new ScanPlan(request);
    return scan(plan).result();
  }

  /** Accepts today's findings. Entries for files and rules outside this scan are kept. */
  public static BaselineResult baseline(ScanRequest request) {
    ScanPlan plan = new ScanPlan(request);
    Path file = plan.baselineToWrite().file();
    Analysis analysis = Analysis.of(plan);
    // It is read again, since another run may have written it meanwhile.
    Map.Entry<Scan, Integer> written =
        Baseline.exclusively(
            file,
            () -> {
              Scan scan = new Scan(analysis, plan.baselineToWrite(), null);
              return Map.entry(scan, scan.writeBaseline());
            });
    return new BaselineResult(file, written.getValue(), written.getKey().result());
  }

  /**
   * Works out and verifies the fixes for what a scan shows. It writes nothing.
   *
   * @param unsafe also those after which the program may differ in more than the flaw
   */
  public static FixResult fix(ScanRequest request, boolean unsafe) {
    ScanPlan plan = new ScanPlan(request);
    Scan scan = scan(plan);
    Fixer.Outcome<Scan> outcome = new Fixer<>(scan, scan.originals(), unsafe).run();
    return new FixResult(
        scan.result(),
        outcome.after().result(),
        outcome.revisions(),
        outcome.mended(),
        outcome.notices(),
        unsafe,
        outcome.heldBack(),
        scan.directories());
  }

  /**
   * What the analysis sees of a method, for those who work on it. The text's form may change.
   *
   * @param request names the one file that declares the method
   * @param method its name, with or without its class
   */
  public static String dump(ScanRequest request, String method) {
    Path named = request.roots.size() == 1 ? request.roots.get(0).path() : request.base;
    if (Files.isDirectory(request.base.resolve(named))) {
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

  private static Scan scan(ScanPlan plan) {
    Baseline baseline = plan.baseline();
    String since = plan.request.since;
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

  public static String version() {
    try (InputStream in = TempAudit.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
