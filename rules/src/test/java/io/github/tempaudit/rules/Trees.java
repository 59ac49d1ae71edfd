package io.github.tempaudit.rules;

import io.github.tempaudit.core.check.Checker;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.check.Rule;
import io.github.tempaudit.core.check.RuleInfo;
import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.core.source.Progress;
import io.github.tempaudit.core.source.SourceEntry;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds trees of Java files and checks them with every built-in rule. */
final class Trees {
  static final Path TESTDATA = Path.of("..", "testdata");
  static final Rulebook RULEBOOK = BuiltIn.rulebook();
  static final Map<String, Level> LEVELS =
      RULEBOOK.rules().stream()
          .map(Rule::info)
          .collect(Collectors.toUnmodifiableMap(RuleInfo::id, RuleInfo::level));

  private Trees() {}

  /** The directories of fixtures. The demo is for the README and holds no expectations. */
  static List<Path> fixtures() {
    try (Stream<Path> entries = Files.list(TESTDATA)) {
      return entries
          .filter(Files::isDirectory)
          .filter(tree -> !tree.endsWith("demo"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<SourceEntry> files(Path tree) {
    try (Stream<Path> entries = Files.walk(tree)) {
      return entries
          .filter(file -> file.toString().endsWith(".java"))
          .sorted()
          .map(
              file ->
                  new SourceEntry(
                      file,
                      tree.relativize(file).toString().replace(File.separatorChar, '/'),
                      null))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Checker.Result check(Path tree) {
    return check(tree, 1, false);
  }

  static Checker.Result check(Path tree, int threads, boolean everything) {
    Checker.Options options =
        new Checker.Options(LEVELS.keySet(), true, List.of(), threads, everything);
    return Checker.check(files(tree), RULEBOOK, options, Progress.NONE);
  }

  /** A finding as a {@code want} comment spells it. */
  static String verdict(Finding finding) {
    if (finding.pedantic()) {
      return finding.rule() + ":pedantic";
    }
    return finding.level() == LEVELS.get(finding.rule())
        ? finding.rule()
        : finding.rule() + ":" + finding.level().id();
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
