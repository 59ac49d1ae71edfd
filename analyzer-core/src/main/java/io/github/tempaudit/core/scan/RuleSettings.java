package io.github.tempaudit.core.scan;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.config.Configuration;
import io.github.tempaudit.core.source.PathFilter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What the configuration says of each rule in each file. */
final class RuleSettings {
  private record Section(Predicate<Path> files, Configuration.PathSettings settings) {}

  private final Map<String, Level> levels;
  private final List<Section> sections;

  /** The globs start from the {@code directory}. */
  RuleSettings(Configuration config, Path directory) {
    levels = config.levels();
    sections =
        config.overrides().stream()
            .map(one -> new Section(new PathFilter(one.paths(), directory), one))
            .toList();
  }

  boolean isIgnored(String rule, Path file) {
    return sections.stream()
        .anyMatch(section -> section.settings.ignore().contains(rule) && section.files.test(file));
  }

  boolean isWanted(Finding finding) {
    return !isIgnored(finding.rule(), file(finding));
  }

  Finding atConfiguredLevel(Finding finding) {
    Level level = levels.getOrDefault(finding.rule(), finding.level());
    for (Section section : sections) {
      Level there = section.settings.levels().get(finding.rule());
      if (there != null && section.files.test(file(finding))) {
        level = there;
      }
    }
    return finding.withLevel(level);
  }

  private static Path file(Finding finding) {
    return finding.primary().span().file().entry().path();
  }
}
