package io.github.tempaudit.core;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Fix;
import io.github.tempaudit.core.fix.Fixer;
import io.github.tempaudit.core.fix.Revision;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.core.support.Notice;
import io.github.tempaudit.core.support.Wording;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The verified fixes for a tree. Nothing is on disk until {@link #write} is called.
 *
 * @param before the scan of the tree as it is
 * @param after the scan of the tree as it will be
 * @param notices the fixes that were withheld, and why
 * @param unsafe whether fixes that are not safe were applied too
 */
public record FixResult(
    ScanResult before,
    ScanResult after,
    List<Revision> revisions,
    List<Fixer.Mended> mended,
    List<Notice> notices,
    boolean unsafe) {

  /** Writes the files, and returns a message for each that had to be left alone. */
  public List<String> write() {
    return revisions.stream().flatMap(file -> file.write().stream()).map(Inert::text).toList();
  }

  /** A patch for the base directory, or for the repository's root if a file lies outside that. */
  public byte[] patch() {
    Path base = real(before.report().base());
    boolean below = revisions.stream().allMatch(file -> file.realPath().startsWith(base));
    Path directory = below ? base : real(before.report().root());
    ByteArrayOutputStream patch = new ByteArrayOutputStream();
    revisions.forEach(file -> patch.writeBytes(file.patch(directory)));
    return patch.toByteArray();
  }

  private static Path real(Path directory) {
    try {
      return directory.toRealPath();
    } catch (IOException e) {
      return directory;
    }
  }

  /** The gaps and notices, one harmless line each. A front end shows them even when quiet. */
  public List<String> warnings() {
    return Stream.concat(
            before.warnings().stream(),
            notices.stream().map(notice -> Inert.text(notice.toString())))
        .toList();
  }

  /** One line for each fix, and for each that was held back as unsafe. */
  public List<String> details() {
    List<String> lines = new ArrayList<>();
    mended.stream()
        .sorted(Comparator.comparing(one -> one.finding().primary().span()))
        .forEach(one -> lines.add(line(one.finding(), "", one.fix())));
    heldBack().forEach((finding, fix) -> lines.add(line(finding, "not applied: ", fix)));
    return lines;
  }

  private static String line(Finding finding, String verdict, Fix fix) {
    String risk = fix.isSafe() ? "" : " (unsafe: " + fix.risk() + ")";
    return Inert.line(
        finding.primary().span() + ": " + finding.rule() + ": " + verdict + fix.title() + risk);
  }

  private Map<Finding, Fix> heldBack() {
    Map<Finding, Fix> held = new LinkedHashMap<>(after.report().fixes());
    held.values().removeIf(fix -> unsafe || fix.isSafe());
    return held;
  }

  /** A line for each library that the fixed code needs. */
  public List<String> dependencyNotes() {
    return mended.stream()
        .flatMap(one -> Stream.ofNullable(one.fix().dependency()))
        .distinct()
        .map(library -> "The fixed code needs the dependency " + library + " in its build.")
        .toList();
  }

  /**
   * The counts that close a run.
   *
   * @param unsafeOption how the front end spells the option that adds unsafe fixes
   */
  public List<String> summary(boolean written, String unsafeOption) {
    int found = before.report().findings().size();
    int left = after.report().findings().size();
    List<String> lines = new ArrayList<>();
    lines.add(
        (written ? "Fixed " : "Would fix ")
            + Math.max(0, found - left)
            + " of "
            + Wording.count(found, "finding")
            + ", in "
            + Wording.count(revisions.size(), "file")
            + ".");
    int held = heldBack().size();
    if (held > 0) {
      lines.add(held + " more can be fixed with " + unsafeOption + "; review those changes.");
    }
    int baselined = after.summary().hidden().baselined();
    if (baselined > 0) {
      lines.add("Left alone: " + baselined + " in the baseline.");
    }
    return lines;
  }
}
