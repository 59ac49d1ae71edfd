package io.github.tempaudit.core.report;

import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.AtomicFile;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The forms a report can take. */
public enum Format {
  TEXT,
  CONCISE,
  SARIF,
  GITHUB,
  GITLAB,
  JSON,
  HTML;

  /**
   * A finished report.
   *
   * @param warnings what the format had to leave out
   */
  public record Rendered(String text, List<String> warnings) {
    /** Writes the report whole or not at all. */
    public void writeTo(Path file) {
      AtomicFile.write(file, text);
    }
  }

  /** The name that options use. */
  public String id() {
    return Ids.of(this);
  }

  /** The format of that name, or a {@link UsageException}. */
  public static Format named(String id) {
    return Ids.format(id, values());
  }

  /** What the name of a file in this format ends with, after the dot. */
  public String extension() {
    return switch (this) {
      case TEXT, CONCISE, GITHUB -> "txt";
      case GITLAB, JSON -> "json";
      case SARIF, HTML -> id();
    };
  }

  /**
   * Renders a report; the same report always gives the same text.
   *
   * @param palette the colours of {@code text} and {@code concise}
   * @param category what tells this SARIF run from others of the same commit, if anything
   */
  public Rendered render(Report report, Palette palette, @Nullable String category) {
    return switch (this) {
      case TEXT -> new Rendered(TextReport.render(report, palette), List.of());
      case CONCISE -> new Rendered(ConciseReport.render(report.findings(), palette), List.of());
      case SARIF -> SarifLimits.GITHUB.render(report, category);
      case GITHUB -> new Rendered(GithubReport.render(report), List.of());
      case GITLAB -> new Rendered(GitlabReport.render(report), List.of());
      case JSON -> new Rendered(JsonReport.check(report), List.of());
      case HTML -> new Rendered(HtmlReport.check(report), List.of());
    };
  }
}
