package io.github.tempaudit.compatibility;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What users can depend on: for each type, command or goal, one line for each thing it offers.
 * Lines are spelt so that a compatible change only adds some. The exception is {@link #REQUIRES}.
 */
record Surface(SortedMap<String, Set<String>> subjects) {
  /** Says that code outside may extend or implement the type. */
  static final String EXTENSIBLE = "extensible";

  /** Starts a method that a subtype must implement. Adding one is what breaks. */
  static final String REQUIRES = "requires ";

  private static final String INDENT = "  ";

  static Surface of(Map<String, ? extends Collection<String>> subjects) {
    SortedMap<String, Set<String>> sorted = new TreeMap<>();
    subjects.forEach((subject, lines) -> sorted.put(subject, new TreeSet<>(lines)));
    return new Surface(sorted);
  }

  static Surface parse(String text) {
    Map<String, List<String>> subjects = new TreeMap<>();
    List<String> lines = new ArrayList<>();
    for (String line : text.lines().toList()) {
      if (line.startsWith(INDENT)) {
        lines.add(line.strip());
      } else {
        lines = new ArrayList<>();
        subjects.put(line, lines);
      }
    }
    return of(subjects);
  }

  String text() {
    StringBuilder out = new StringBuilder();
    subjects.forEach(
        (subject, lines) -> {
          out.append(subject).append('\n');
          lines.forEach(line -> out.append(INDENT).append(line).append('\n'));
        });
    return out.toString();
  }

  /** What a user of this surface could trip over in a later one. */
  List<String> breaksIn(Surface later) {
    List<String> breaks = new ArrayList<>();
    subjects.forEach(
        (subject, before) -> {
          Set<String> after = later.subjects.get(subject);
          if (after == null) {
            breaks.add(subject + " is gone");
            return;
          }
          before.stream()
              .filter(line -> !line.startsWith(REQUIRES) && !after.contains(line))
              .forEach(line -> breaks.add(subject + " lost: " + line));
          if (before.contains(EXTENSIBLE)) {
            after.stream()
                .filter(line -> line.startsWith(REQUIRES) && !before.contains(line))
                .forEach(line -> breaks.add(subject + " now " + line));
          }
        });
    return breaks;
  }
}
