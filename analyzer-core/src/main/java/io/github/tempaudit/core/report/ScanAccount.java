package io.github.tempaudit.core.report;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.core.support.Wording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a scan covered, compared and hid, so that no report reads as more than it is.
 *
 * @param project the name of the repository's directory, or of the scanned one
 * @param seen the Java files that were covered
 * @param leftOutFiles the Java files left out as not shipped, by a glob or as ignored by git
 * @param baseline the file that was compared with, if any
 * @param since the git revision that was compared with, if any
 * @param unread the sources in other languages, by language
 * @param dependencies the summary of an audit of dependencies, which lists no temp paths; else
 *     empty
 */
public record ScanAccount(
    String project,
    int seen,
    int leftOutFiles,
    @Nullable String baseline,
    @Nullable String since,
    Summary.Hidden hidden,
    List<Suppressed> suppressed,
    List<LeftOut> leftOut,
    List<Unread> unread,
    List<String> dependencies) {
  /** For a report that was not made by a scan. */
  public static final ScanAccount NONE =
      new ScanAccount(
          "",
          0,
          0,
          null,
          null,
          new Summary.Hidden(0, 0, 0),
          List.of(),
          List.of(),
          List.of(),
          List.of());

  private static final int MAX_NAMED = 10;

  /**
   * A finding that a comment or an annotation suppresses.
   *
   * @param reason as the comment gives it; empty if it gives none
   */
  public record Suppressed(Finding finding, Span by, String reason) {}

  /**
   * A module, a source set or a file that was not scanned.
   *
   * @param because a word that stays the same between releases
   * @param message the same in a few words
   */
  public record LeftOut(String name, int files, String because, String message) {
    public String line() {
      return "Left out " + name + " (" + Wording.count(files, "file") + "): " + message + ".";
    }
  }

  /**
   * The source files of one language other than Java.
   *
   * @param withTempApi the names of those that mention a temp API, or could not be opened
   */
  public record Unread(String language, int files, List<String> withTempApi) {}

  /** One line for each language that was not read. */
  public List<String> unreadLines() {
    return unread.stream().map(ScanAccount::line).map(Inert::text).toList();
  }

  private static String line(Unread sources) {
    List<String> names = sources.withTempApi();
    String count = "Not read: " + Wording.count(sources.files(), sources.language() + " file");
    if (names.isEmpty()) {
      return count + ", with no mention of a temp API.";
    }
    return count
        + "; check the temp files in "
        + String.join(", ", names.subList(0, Math.min(names.size(), MAX_NAMED)))
        + (names.size() > MAX_NAMED
            ? " and " + (names.size() - MAX_NAMED) + " more, which --format json names."
            : ".");
  }
}
