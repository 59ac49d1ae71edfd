package io.github.tempaudit.maven;

import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.core.config.Values;
import io.github.tempaudit.core.source.SourceSelection;
import io.github.tempaudit.core.source.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads parameters' text. One that is absent or blank is not set; a wrong one is named. */
final class Parameters {
  private static final Pattern COMMA_OUTSIDE_BRACES = Pattern.compile(",(?![^{]*})");

  private Parameters() {}

  static <T> @Nullable T read(String name, @Nullable String text, Function<String, T> meaning) {
    if (text == null || text.isBlank()) {
      return null;
    }
    try {
      return meaning.apply(text.strip());
    } catch (UsageException e) {
      throw new UsageException("parameter '" + name + "': " + e.getMessage(), e);
    }
  }

  static @Nullable Boolean flag(String name, @Nullable String text) {
    return read(name, text, Parameters::truth);
  }

  static boolean flag(String name, @Nullable String text, boolean otherwise) {
    return Objects.requireNonNullElse(flag(name, text), otherwise);
  }

  static int count(String name, @Nullable String text) {
    return Objects.requireNonNullElse(read(name, text, Parameters::wholeNumber), 0);
  }

  static @Nullable Path path(String name, @Nullable String text) {
    return read(name, text, Values::path);
  }

  /** A file that must exist, from the directory. */
  static @Nullable Path input(String name, @Nullable String text, Path directory) {
    return read(name, text, given -> existingFile(directory.resolve(Values.path(given))));
  }

  private static Path existingFile(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new UsageException("there is no file " + file + "; name one that exists");
    }
    return file;
  }

  /** Maven splits a property at every comma, even in a glob's braces, and an element at none. */
  private static List<String> list(@Nullable List<String> items) {
    if (items == null) {
      return List.of();
    }
    String joined = items.stream().filter(Objects::nonNull).collect(Collectors.joining(","));
    return COMMA_OUTSIDE_BRACES
        .splitAsStream(joined)
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  static List<String> globs(String name, @Nullable List<String> items) {
    List<String> globs = list(items);
    globs.forEach(glob -> read(name, glob, SourceSelection::glob));
    return globs;
  }

  static List<String> rules(String name, @Nullable List<String> items, Rulebook rulebook) {
    List<String> known = rulebook.rules().stream().map(rule -> rule.info().id()).toList();
    List<String> ids = list(items);
    ids.forEach(id -> read(name, id, text -> Values.rule(text, known)));
    return ids;
  }

  private static boolean truth(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw new UsageException("unknown value '" + text + "'; use true or false");
    };
  }

  private static int wholeNumber(String text) {
    if (!text.matches("[0-9]{1,10}") || Long.parseLong(text) > Integer.MAX_VALUE) {
      throw new UsageException(
          "'" + text + "' is not a count; use a whole number from 0 to " + Integer.MAX_VALUE);
    }
    return Integer.parseInt(text);
  }
}
