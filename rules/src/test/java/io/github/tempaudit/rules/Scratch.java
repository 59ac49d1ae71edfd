package io.github.tempaudit.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.check.Checker;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.source.Step;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks sources that a test made up, from a directory that lasts as long as the check. */
final class Scratch {
  static final String IMPORTS =
      "import java.io.*; import java.nio.file.*; import java.util.*; import java.util.zip.*;\n";

  private Scratch() {}

  static Checker.Result check(Map<String, String> sources) {
    return with(sources, UTF_8, Trees::check);
  }

  static <T> T with(Map<String, String> sources, Charset encoding, Function<Path, T> work) {
    try {
      Path tree = Files.createTempDirectory("sources");
      try {
        for (Map.Entry<String, String> source : sources.entrySet()) {
          Path file = tree.resolve(source.getKey());
          Files.createDirectories(file.getParent());
          Files.write(file, source.getValue().getBytes(encoding));
        }
        return work.apply(tree);
      } finally {
        try (Stream<Path> entries = Files.walk(tree)) {
          for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(entry);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A tree's files by name, to be changed and checked again. */
  static Map<String, String> sourcesOf(Path tree) {
    Map<String, String> sources = new TreeMap<>();
    Trees.files(tree).forEach(file -> sources.put(file.name(), Trees.read(file.path())));
    return sources;
  }

  /** The verdicts that a default scan shows, in alphabetical order. */
  static List<String> verdicts(Checker.Result result) {
    return result.findings().stream()
        .filter(finding -> !finding.pedantic())
        .map(Trees::verdict)
        .sorted()
        .toList();
  }

  /** All that a report could show of each finding and gap, comparable between checks. */
  static List<String> inFull(Checker.Result result) {
    return Stream.concat(
            result.findings().stream().map(Scratch::inFull),
            result.gaps().stream().map(Object::toString))
        .toList();
  }

  private static String inFull(Finding finding) {
    return String.join(
        "\n  ",
        inFull(finding.primary()),
        Trees.verdict(finding),
        finding.message(),
        finding.advice(),
        finding.trace().stream().map(Scratch::inFull).toList().toString());
  }

  private static String inFull(Step step) {
    return "%s-%d:%d %s"
        .formatted(step.span(), step.span().endLine(), step.span().endColumn(), step.label());
  }
}
