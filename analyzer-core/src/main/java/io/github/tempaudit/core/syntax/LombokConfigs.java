package io.github.tempaudit.core.syntax;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the {@code lombok.config} files that apply to a directory, once each. Thread-safe. */
final class LombokConfigs {
  private static final int MAX_BYTES = 1 << 16;
  private static final int MAX_IMPORTS = 64;
  private static final Pattern IMPORT = Pattern.compile("import\\s+(.+)");
  private static final Pattern CLEAR = Pattern.compile("clear\\s+(\\S+)");
  private static final Pattern SETTING = Pattern.compile("([\\w.]+)\\s*([+-]?)=(.*)");

  private final Map<Path, Map<String, List<String>>> byDirectory = new ConcurrentHashMap<>();

  /** The values by key, which is in lower case. A nearer file overrides those above it. */
  Map<String, List<String>> at(@Nullable Path directory) {
    if (directory == null) {
      return Map.of();
    }
    Map<String, List<String>> known = byDirectory.get(directory);
    if (known == null) {
      List<String> lines = withImports(directory.resolve("lombok.config"), new HashSet<>());
      known = applied(lines, Map.of());
      if (!known.getOrDefault("config.stopbubbling", List.of()).contains("true")) {
        known = applied(lines, at(directory.getParent()));
      }
      byDirectory.put(directory, known);
    }
    return known;
  }

  /** A file's lines, with those of each file that it imports in the place of the import. */
  private static List<String> withImports(Path file, Set<Path> seen) {
    List<String> all = new ArrayList<>();
    for (String line :
        seen.size() < MAX_IMPORTS && seen.add(file.normalize()) ? lines(file) : List.<String>of()) {
      Matcher imported = IMPORT.matcher(line);
      try {
        all.addAll(
            imported.matches()
                ? withImports(file.resolveSibling(imported.group(1)), seen)
                : List.of(line));
      } catch (InvalidPathException noFile) {
        // Lombok passes over such an import too.
      }
    }
    return all;
  }

  private static Map<String, List<String>> applied(
      List<String> lines, Map<String, List<String>> inherited) {
    Map<String, List<String>> settings = new HashMap<>(inherited);
    for (String line : lines) {
      Matcher clear = CLEAR.matcher(line);
      Matcher setting = SETTING.matcher(line);
      if (clear.matches()) {
        settings.remove(clear.group(1).toLowerCase(Locale.ROOT));
      } else if (setting.matches()) {
        String key = setting.group(1).toLowerCase(Locale.ROOT);
        String operator = setting.group(2);
        String value = setting.group(3).strip();
        List<String> values =
            new ArrayList<>(operator.isEmpty() ? List.of() : settings.getOrDefault(key, List.of()));
        values.remove(value);
        if (!operator.equals("-")) {
          values.add(value);
        }
        settings.put(key, values);
      }
    }
    return settings;
  }

  /**
   * Empty if the file cannot be read. Lombok's defaults then apply, and a call of a member that
   * they do not generate counts as unseen code.
   */
  private static List<String> lines(Path file) {
    try {
      return Files.isRegularFile(file) && Files.size(file) <= MAX_BYTES
          ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
              .lines()
              .map(String::strip)
              .toList()
          : List.of();
    } catch (IOException unreadable) {
      return List.of();
    }
  }
}
