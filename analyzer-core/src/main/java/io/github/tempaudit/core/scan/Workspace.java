package io.github.tempaudit.core.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.baseline.Baseline;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.RuleInfo;
import io.github.tempaudit.core.fix.Edit;
import io.github.tempaudit.core.fix.Fixer;
import io.github.tempaudit.core.fix.Repair;
import io.github.tempaudit.core.fix.Revision;
import io.github.tempaudit.core.index.FileCache;
import io.github.tempaudit.core.source.FileStamp;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.support.Notice;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Scans one tree again and again as it is edited, and always gives what a fresh scan would. It
 * keeps what it has parsed, and keeps the last analysis for as long as no edit can change that.
 *
 * <p>For one thread. To cancel a scan, throw from the request's {@link Progress}.
 */
public final class Workspace {
  /**
   * What {@code check} would report.
   *
   * @param base the directory that the names in gaps are relative to
   */
  public record Result(
      List<Finding> findings,
      List<Gap> gaps,
      List<Notice> notices,
      List<RuleInfo> rules,
      Path base) {}

  /** The text that an editor holds for a file. */
  private record Buffer(String text, SourceEntry entry) {}

  /** The settings, and the files that they select, when the disk was last read. */
  private record Disk(
      ScanPlan plan,
      @Nullable Baseline baseline,
      Map<Path, FileStamp> settings,
      ScanFiles files,
      Map<SourceEntry, FileStamp> stamps) {}

  private final Request request;
  private final FileCache cache = FileCache.empty();
  private @Nullable Disk disk;
  private boolean diskMayHaveChanged = true;
  private Map<SourceEntry, Buffer> buffers = Map.of();
  private @Nullable Scan last;

  /**
   * Whether files have changed since the last analysis, in ways that do not change its findings.
   */
  private boolean editedSince;

  public Workspace(Request request) {
    this.request = request;
  }

  /** Has the next scan look for files and settings that have changed on disk. */
  public void diskMayHaveChanged() {
    diskMayHaveChanged = true;
  }

  /** Has the next scan analyse again, as after a change to a {@code lombok.config}. */
  public void discardAnalysis() {
    diskMayHaveChanged = true;
    last = null;
  }

  /**
   * Scans the tree with these texts in the place of the files on disk, which need not exist.
   *
   * @throws UsageException if the configuration or the baseline is broken
   */
  public Result scan(Map<Path, String> open) {
    Set<String> changed = new HashSet<>();
    Disk seen = disk;
    if (seen == null || diskMayHaveChanged || !seen.plan.openFiles.equals(open.keySet())) {
      seen = readDisk(Set.copyOf(open.keySet()), changed);
    }
    ScanFiles files = withBuffers(seen.files, open, changed);
    List<SourceEntry> entries = files.walk().files();
    Scan scan = last;
    last = null;
    editedSince |= !changed.isEmpty();
    cache.retain(entries);
    if (scan == null
        || entries.stream()
            .filter(file -> changed.contains(file.name()))
            .anyMatch(scan::dependsOn)) {
      scan = new Scan(Analysis.of(seen.plan, files, Duration.ZERO), seen.baseline, null);
      editedSince = false;
    }
    last = scan;
    return new Result(
        scan.shown(), scan.gaps(), scan.noticesOfAnalysis(), seen.plan.ruleInfos(), request.base());
  }

  /** The fix for a finding of {@link #scan}, if a scan of the fixed code confirms it. */
  public Optional<Repair> repair(Finding finding, Map<Path, String> open) {
    // A fix asks its own questions of the code, and an edit may have changed their answers.
    Result result = scan(open);
    if (editedSince) {
      last = null;
      result = scan(open);
    }
    Scan scan = Objects.requireNonNull(last);
    return result.findings.stream()
        .filter(found -> found.rule().equals(finding.rule()))
        .filter(found -> found.primary().span().compareTo(finding.primary().span()) == 0)
        .findFirst()
        .flatMap(found -> repair(scan, found, false).or(() -> repair(scan, found, true)));
  }

  private Optional<Repair> repair(Scan scan, Finding finding, boolean unsafe) {
    Fixer.Outcome<Scan> outcome = new Fixer<>(scan, scan.originals(), unsafe).runFor(finding);
    Map<SourceFile, List<Edit>> edits = new LinkedHashMap<>();
    for (Revision revision : outcome.revisions()) {
      SourceFile before = scan.file(revision.name());
      edits.put(before, Repair.diff(before.text(), outcome.after().file(revision.name()).text()));
    }
    return edits.isEmpty()
        ? Optional.empty()
        : Optional.of(new Repair(outcome.mended().stream().map(Fixer.Mended::fix).toList(), edits));
  }

  /** Adds the names of the files that may have changed. A failure leaves no analysis behind. */
  private Disk readDisk(Set<Path> open, Set<String> changed) {
    Disk before = disk;
    Scan scan = last;
    disk = null;
    last = null;
    ScanPlan plan = new ScanPlan(request, cache, open);
    Map<Path, FileStamp> settings = stamps(plan.settingsFiles(), file -> file);
    boolean sameSettings =
        before != null
            && settings.size() == plan.settingsFiles().size()
            && settings.equals(before.settings);
    // The models decide which words the index looks for.
    if (before == null || !plan.hasModelsOf(before.plan)) {
      cache.retain(List.of());
    }
    Baseline baseline = before != null && sameSettings ? before.baseline : plan.baseline();
    ScanFiles files = ScanFiles.of(plan, false);
    Map<SourceEntry, FileStamp> stamps = stamps(files.walk().files(), SourceEntry::path);
    for (SourceEntry file : files.walk().files()) {
      FileStamp stamp = stamps.get(file);
      if (stamp == null || before == null || !stamp.equals(before.stamps.get(file))) {
        cache.forget(file);
        if (!open.contains(file.path())) {
          changed.add(file.name());
        }
      }
    }
    last = before != null && sameSettings && files.equals(before.files) ? scan : null;
    disk = new Disk(plan, baseline, settings, files, stamps);
    diskMayHaveChanged = false;
    return disk;
  }

  private static <T> Map<T, FileStamp> stamps(List<T> files, Function<T, Path> path) {
    Map<T, FileStamp> stamps = new HashMap<>();
    files.forEach(file -> FileStamp.of(path.apply(file)).ifPresent(it -> stamps.put(file, it)));
    return stamps;
  }

  /** Adds the names of the files that were opened, edited or closed. */
  private ScanFiles withBuffers(ScanFiles onDisk, Map<Path, String> open, Set<String> changed) {
    Map<SourceEntry, Buffer> now = new HashMap<>();
    Map<String, SourceEntry> entries = new HashMap<>();
    for (SourceEntry file : onDisk.walk().files()) {
      String text = open.get(file.path());
      Buffer buffer = buffers.get(file);
      if (!Objects.equals(text, buffer == null ? null : buffer.text)) {
        changed.add(file.name());
        buffer = text == null ? null : new Buffer(text, holding(file, text));
      }
      if (buffer != null) {
        now.put(file, buffer);
        entries.put(file.name(), buffer.entry);
      }
    }
    buffers = now;
    return onDisk.with(entries);
  }

  private static SourceEntry holding(SourceEntry file, String text) {
    return new SourceEntry(file.path(), file.name(), UTF_8, file.test(), null)
        .holding(text.getBytes(UTF_8));
  }
}
