package io.github.tempaudit.core;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Fix;
import io.github.tempaudit.core.fix.Fixer;
import io.github.tempaudit.core.fix.Revision;
import io.github.tempaudit.core.support.AtomicFile;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.core.support.Notice;
import io.github.tempaudit.core.support.Wording;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The verified fixes for a tree. Nothing is on disk until {@link #write} is called.
 *
 * @param before the scan of the tree as it is
 * @param after the scan of the tree as it will be
 * @param notices the fixes that were withheld, and why
 * @param unsafe whether fixes that are not safe were applied too
 * @param heldBack the fixes that are left because they are not safe
 * @param directories those of the scanned files, where a killed run may have left a draft
 */
public record FixResult(
    ScanResult before,
    ScanResult after,
    List<Revision> revisions,
    List<Fixer.Mended> mended,
    List<Notice> notices,
    boolean unsafe,
    List<Fixer.Mended> heldBack,
    Set<Path> directories) {

  /** A result that takes the fixes held back from {@code after}. */
  public FixResult(
      ScanResult before,
      ScanResult after,
      List<Revision> revisions,
      List<Fixer.Mended> mended,
      List<Notice> notices,
      boolean unsafe) {
    this(
        before,
        after,
        revisions,
        mended,
        notices,
        unsafe,
        after.report().fixes().entrySet().stream()
            .filter(offer -> !unsafe && !offer.getValue().isSafe())
            .map(offer -> new Fixer.Mended(offer.getKey(), offer.getValue()))
            .toList(),
        Set.of());
  }

  /**
   * What writing came to.
   *
   * @param done the result without the files that were left alone, and without their fixes
   * @param failures a message for each of those files
   */
  public record Written(FixResult done, List<String> failures) {}

  /** Writes the files, and returns a message for each that had to be left alone. */
  public List<String> write() {
    return apply().failures();
  }

  /** Writes the files, and removes the drafts that killed runs have left. */
  public Written apply() {
    directories.forEach(AtomicFile::removeAbandonedDrafts);
    List<Revision> written = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (Revision file : revisions) {
      file.write().map(Inert::text).ifPresentOrElse(failures::add, () -> written.add(file));
    }
    Set<String> names = written.stream().map(Revision::name).collect(Collectors.toSet());
    List<Fixer.Mended> made =
        mended.stream().filter(one -> names.contains(one.fix().file().name())).toList();
    return new Written(
        new FixResult(before, after, written, made, notices, unsafe, heldBack, directories),
        failures);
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
    heldBack.forEach(one -> lines.add(line(one.finding(), "not applied: ", one.fix())));
    return lines;
  }

  private static String line(Finding finding, String verdict, Fix fix) {
    String risk = fix.isSafe() ? "" : " (unsafe: " + fix.risk() + ")";
    return Inert.line(
        finding.primary().span() + ": " + finding.rule() + ": " + verdict + fix.title() + risk);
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
    int held = heldBack.size();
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
