package io.github.tempaudit.tasks;

import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.core.config.Values;
import io.github.tempaudit.core.source.SourceSelection;
import io.github.tempaudit.core.source.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A task's parameters as text, by name. One that is absent or blank is not set, and a wrong one is
 * named in the error. A list has commas between its items.
 */
public record Parameters(Map<String, String> texts) {
  private static final Pattern COMMA_OUTSIDE_BRACES = Pattern.compile(",(?![^{]*})");

  public static Parameters of(String name, @Nullable String text) {
    return new Parameters(text == null ? Map.of() : Map.of(name, text));
  }

  public <T> @Nullable T read(String name, Function<String, T> meaning) {
    return read(name, texts.get(name), meaning);
  }

  private static <T> @Nullable T read(
      String name, @Nullable String text, Function<String, T> meaning) {
    if (text == null || text.isBlank()) {
      return null;
    }
    try {
      return meaning.apply(text.strip());
    } catch (UsageException e) {
      throw new UsageException("parameter '" + name + "': " + e.getMessage(), e);
    }
  }

  public @Nullable Boolean flag(String name) {
    return read(name, Parameters::truth);
  }

  public boolean flag(String name, boolean otherwise) {
    return Objects.requireNonNullElse(flag(name), otherwise);
  }

  int count(String name) {
    return Objects.requireNonNullElse(read(name, Parameters::wholeNumber), 0);
  }

  @Nullable Path path(String name) {
    return read(name, Values::path);
  }

  /** A file that must exist, from the directory. */
  @Nullable Path input(String name, Path directory) {
    return read(name, given -> existingFile(directory.resolve(Values.path(given))));
  }

  private static Path existingFile(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new UsageException("there is no file " + file + "; name one that exists");
    }
    return file;
  }

  private List<String> list(String name) {
    return COMMA_OUTSIDE_BRACES
        .splitAsStream(texts.getOrDefault(name, ""))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  List<String> globs(String name) {
    List<String> globs = list(name);
    globs.forEach(glob -> read(name, glob, SourceSelection::glob));
    return globs;
  }

  List<String> rules(String name, Rulebook rulebook) {
    List<String> known = rulebook.rules().stream().map(rule -> rule.info().id()).toList();
    List<String> ids = list(name);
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
