package io.github.tempaudit.core.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The properties, environment variables and literal paths that name temp directories. */
public record Places(
    List<String> properties,
    List<String> variables,
    List<String> sharedDirectories,
    List<String> privateDirectories) {
  static final Places NONE = new Places(List.of(), List.of(), List.of(), List.of());

  /** Adds what a line such as {@code shared-directory /tmp} says; null if it is no such line. */
  @Nullable Places with(String line) {
    int space = line.indexOf(' ');
    String value = line.substring(space + 1).strip();
    return switch (line.substring(0, Math.max(space, 0))) {
      case "shared-property" ->
          new Places(plus(properties, value), variables, sharedDirectories, privateDirectories);
      case "shared-variable" ->
          new Places(properties, plus(variables, value), sharedDirectories, privateDirectories);
      case "shared-directory" ->
          new Places(
              properties, variables, plus(sharedDirectories, path(value)), privateDirectories);
      case "private-directory" ->
          new Places(
              properties, variables, sharedDirectories, plus(privateDirectories, path(value)));
      default -> null;
    };
  }

  /** What a source file must contain to mention one of the places. */
  Stream<String> needles() {
    return Stream.of(
            properties.stream().map(key -> key.substring(key.lastIndexOf('.') + 1)),
            variables.stream().flatMap(name -> Stream.of('"' + name + '"', "{" + name)),
            Stream.concat(sharedDirectories.stream(), privateDirectories.stream())
                .flatMap(Places::spellings))
        .flatMap(needles -> needles);
  }

  /** A Windows path is written with either slash and in any case. */
  private static Stream<String> spellings(String directory) {
    if (directory.startsWith("/")) {
      // Code may build /tmp from a separator and the literal "tmp".
      return directory.lastIndexOf('/') == 0
          ? Stream.of(directory, '"' + directory.substring(1) + '"')
          : Stream.of(directory);
    }
    String last = directory.substring(directory.lastIndexOf('/') + 1);
    return Stream.of(last, last.toLowerCase(Locale.ROOT), last.toUpperCase(Locale.ROOT))
        .flatMap(name -> Stream.of("\\\\" + name, ":/" + name, "s/" + name, "S/" + name));
  }

  private static String path(String written) {
    String path = written.replace('\\', '/');
    return path.length() > 1 && path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
  }

  private static List<String> plus(List<String> list, String value) {
    return Stream.concat(list.stream(), Stream.of(value)).toList();
  }
}
