package io.github.tempaudit.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.baseline.Baseline;
import io.github.tempaudit.core.fix.Fixer;
import io.github.tempaudit.core.fix.Originals;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.core.support.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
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
    return new Scan(plan, plan.baseline()).result();
  }

  /** Accepts today's findings. Entries for files and rules outside this scan are kept. */
  public static BaselineResult baseline(ScanRequest request) {
    ScanPlan plan = new ScanPlan(request);
    Baseline baseline = plan.baselineToWrite();
    Scan scan = new Scan(plan, baseline);
    return new BaselineResult(baseline.file(), scan.writeBaseline(), scan.result());
  }

  /**
   * Works out and verifies the fixes for what a scan shows. It writes nothing.
   *
   * @param unsafe also those after which the program may differ in more than the flaw
   */
  public static FixResult fix(ScanRequest request, boolean unsafe) {
    ScanPlan plan = new ScanPlan(request);
    Scan scan = new Scan(plan, plan.baseline());
    List<Path> roots =
        request.roots.stream().map(root -> request.base.resolve(root.path())).toList();
    Fixer.Outcome<Scan> outcome = new Fixer<>(scan, new Originals(roots), unsafe).run();
    return new FixResult(
        scan.result(),
        outcome.after().result(),
        outcome.revisions(),
        outcome.mended(),
        outcome.notices(),
        unsafe);
  }

  public static String version() {
    try (InputStream in = TempAudit.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
