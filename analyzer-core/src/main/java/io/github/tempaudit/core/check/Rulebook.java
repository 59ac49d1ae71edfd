package io.github.tempaudit.core.check;

import io.github.tempaudit.core.model.Models;
import java.util.List;
import java.util.stream.Stream;

/** The rules of a scan, and the knowledge of APIs that they rest on. */
public record Rulebook(List<Rule> rules, Models models) {
  /**
   * Adds a team's own rows, which win over the built-in ones.
   *
   * @param origin where the rows came from, for the error if one is malformed
   */
  public Rulebook withModels(String origin, List<String> rows) {
    return new Rulebook(rules, models.with(origin, rows));
  }

  /** Adds absolute paths that are to count as shared or as private temp directories. */
  public Rulebook withDirectories(List<String> shared, List<String> privateDirectories) {
    return withModels(
        "directories",
        Stream.concat(
                shared.stream().map(path -> "shared-directory " + path),
                privateDirectories.stream().map(path -> "private-directory " + path))
            .toList());
  }
}
