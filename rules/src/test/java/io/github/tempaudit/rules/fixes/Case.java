package io.github.tempaudit.rules.fixes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A small program with one kind of flaw. In a file of cases, {@code === NAME RULE VERDICT [REASON]}
 * opens the body of {@code run()}. It may be followed by {@code --- members} and more of the class,
 * by {@code --- import TYPE}, and by lines {@code --- has TEXT} and {@code --- lacks TEXT} about
 * the fixed source.
 *
 * @param verdict {@code safe}, {@code unsafe}, {@code none} if it must get no edit, or {@code kept}
 *     if it must get none and need not be reported
 */
record Case(
    String name,
    String rule,
    String verdict,
    String reason,
    String source,
    List<String> has,
    List<String> lacks) {

  static List<Case> read(String file) {
    return Stream.of(resource(file).split("(?m)^=== ", -1)).skip(1).map(Case::parse).toList();
  }

  static String resource(String name) {
    try (InputStream in = Case.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Case parse(String text) {
    List<String> sections = List.of(text.strip().split("\n--- ", -1));
    String[] first = sections.get(0).split("\n", 2);
    String[] header = (first[0] + " ").split(" ", 4);
    String source =
        """
        package cases;

        import java.io.*;
        import java.nio.file.*;
        import java.util.*;
        %s
        public class %s extends Probe {
          static Object run() throws Exception {
        %s  }
        %s}
        """
            .formatted(
                after("import", sections).stream()
                    .map(type -> "import " + type + ";\n")
                    .collect(Collectors.joining()),
                header[0],
                first[1].indent(4),
                String.join("", after("members", sections)).indent(2));
    return new Case(
        header[0],
        header[1],
        header[2],
        header[3].strip(),
        source,
        after("has", sections),
        after("lacks", sections));
  }

  private static List<String> after(String word, List<String> sections) {
    return sections.stream()
        .skip(1)
        .filter(section -> section.startsWith(word))
        .map(section -> section.substring(word.length()).strip())
        .toList();
  }

  String file() {
    return name + ".java";
  }
}
