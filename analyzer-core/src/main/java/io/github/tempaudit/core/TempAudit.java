package io.github.tempaudit.core;

import io.github.tempaudit.core.fix.Fixer;
import io.github.tempaudit.core.scan.Scan;
import io.github.tempaudit.core.scan.ScanReport;
import io.github.tempaudit.core.scan.Scans;
import io.github.tempaudit.core.scan.ToolVersion;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.core.support.Wording;
import java.nio.file.Path;

/**
 * The analyzer, as every front end calls it. A mistake that the user can fix, such as a missing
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
    return result(Scans.run(request.values()));
  }

  /** Accepts today's findings. Entries for files and rules outside this scan are kept. */
  public static BaselineResult baseline(ScanRequest request) {
    Scans.Accepted accepted = Scans.writeBaseline(request.values());
    return new BaselineResult(accepted.file(), accepted.entries(), result(accepted.scan()));
  }

  /**
   * Works out and verifies the fixes for what a scan shows. It writes nothing.
   *
   * @param unsafe also those after which the program may differ in more than the flaw
   */
  public static FixResult fix(ScanRequest request, boolean unsafe) {
    Scan scan = Scans.run(request.values());
    Fixer.Outcome<Scan> outcome = new Fixer<>(scan, scan.originals(), unsafe).run();
    return new FixResult(
        result(scan),
        result(outcome.after()),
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
    return Scans.dump(request.values(), method);
  }

  public static String version() {
    return ToolVersion.get();
  }

  private static ScanResult result(Scan scan) {
    ScanReport made = new ScanReport(scan);
    return new ScanResult(
        made.report(),
        made.summary(),
        new ScanResult.Stats(scan.stages(), made.filesParsed(), made.membersParsed()),
        made.failOn(),
        made.failOnSkipped(),
        made.failingUndecided(),
        made.remarks());
  }
}
