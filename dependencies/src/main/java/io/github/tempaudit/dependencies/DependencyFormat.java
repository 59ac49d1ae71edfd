package io.github.tempaudit.dependencies;

import io.github.tempaudit.core.report.Format;
import io.github.tempaudit.core.report.Palette;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.core.support.Wording;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The forms that the report on dependencies can take. */
public enum DependencyFormat {
  TEXT(Format.TEXT),
  JSON(Format.JSON),
  SARIF(Format.SARIF),
  HTML(Format.HTML);

  private final Format format;

  DependencyFormat(Format format) {
    this.format = format;
  }

  /** The format of that name, or a {@link UsageException}. */
  public static DependencyFormat named(String id) {
    return Stream.of(values())
        .filter(one -> one.format.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    Wording.unknown(
                        "format", id, Stream.of(values()).map(one -> one.format.id()).toList())));
  }

  public String extension() {
    return format.extension();
  }

  public Format.Rendered render(DependencyReport report, Palette palette) {
    return switch (this) {
      case TEXT -> new Format.Rendered(text(report, palette), List.of());
      case JSON -> new Format.Rendered(DependencyJson.of(report), List.of());
      // Code scanning would file its results with those of check, and close one kind for the other.
      case SARIF ->
          format.render(
              report.asReport(report.reached(false), report.unreachedLines()),
              palette,
              "tempaudit-dependencies");
      case HTML ->
          format.render(
              report.asReport(
                  report.exposures().stream().map(one -> one.finding(true)).toList(), List.of()),
              palette,
              null);
    };
  }

  private static String text(DependencyReport report, Palette palette) {
    String reached =
        Format.TEXT.render(report.asReport(report.reached(true), List.of()), palette, null).text();
    String others =
        report.unreachedLines().stream()
            .map(line -> Inert.text(line) + "\n")
            .collect(Collectors.joining());
    return reached + (reached.isEmpty() || others.isEmpty() ? "" : "\n") + others;
  }
}
