package io.github.tempaudit.core.report;

import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.source.UsageException;
import java.util.List;

/** The forms that the list of a scan's temp paths can take. */
public enum InventoryFormat {
  TEXT,
  JSON,
  HTML;

  /** The name that options use. */
  public String id() {
    return Ids.of(this);
  }

  /** The format of that name, or a {@link UsageException}. */
  public static InventoryFormat named(String id) {
    return Ids.format(id, values());
  }

  /** What the name of a file in this format ends with, after the dot. */
  public String extension() {
    return this == TEXT ? "txt" : id();
  }

  /**
   * Renders a report's temp paths; the same report always gives the same text.
   *
   * @param palette the colours of {@code text}
   * @param onlyUndecided list only the paths with an undecided verdict; the counts still cover all
   */
  public Format.Rendered render(Report report, Palette palette, boolean onlyUndecided) {
    List<TempPath> listed =
        report.paths().stream().filter(path -> !onlyUndecided || path.hasUndecided()).toList();
    String text =
        switch (this) {
          case TEXT -> InventoryText.render(listed, palette);
          case JSON -> JsonReport.inventory(report, listed);
          case HTML -> HtmlReport.inventory(report, listed);
        };
    return new Format.Rendered(text, List.of());
  }
}
