package io.github.tempaudit.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.github.tempaudit.core.check.Checker;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Broken code goes through the whole analysis, and costs no more than the broken part. */
class DamagedSourcesTest {
  private static final Duration HANG = Duration.ofMinutes(2);
  private static final Pattern TOKEN = Pattern.compile("\"[^\"\n]*\"|\\w+|\\S");
  private static final List<String> FIXTURES =
      Trees.fixtures().stream()
          .flatMap(tree -> Scratch.sourcesOf(tree).values().stream())
          .filter(text -> text.length() > 1000)
          .toList();

  private static final String SPOOLER =
      Scratch.IMPORTS
          + """
          class Spooler {
            File intact() throws IOException {
              return File.createTempFile("abc", null);
            }

            void spool(byte[] data) throws IOException {
              Path file = Files.createTempFile("spool", null);
              %s
            }

            private void release(Path file) throws IOException {
              %s
            }
          }
          """;

  @Property(tries = 50, seed = "1", shrinking = ShrinkingMode.OFF)
  void mutatedSourcesNeverCrashOrHang(@ForAll Random random) {
    String text = anyFixture(random);
    for (int edits = 1 + random.nextInt(20); edits > 0; edits--) {
      List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
      MatchResult victim = tokens.get(random.nextInt(tokens.size()));
      String other =
          random.nextInt(4) == 0 ? "" : tokens.get(random.nextInt(tokens.size())).group();
      text = text.substring(0, victim.start()) + other + text.substring(victim.end());
    }
    survives(text);
  }

  /** Such code mostly still parses, so it reaches the later stages with nonsense in it. */
  @Property(tries = 50, seed = "2", shrinking = ShrinkingMode.OFF)
  void shuffledStatementsNeverCrashOrHang(@ForAll Random random) {
    List<String> lines = new ArrayList<>(anyFixture(random).lines().toList());
    for (int swaps = lines.size() * 2; swaps > 0; swaps--) {
      int first = random.nextInt(lines.size());
      int second = random.nextInt(lines.size());
      if (isStatement(lines.get(first)) && isStatement(lines.get(second))) {
        Collections.swap(lines, first, second);
      }
    }
    survives(String.join("\n", lines));
  }

  @Property(tries = 30, seed = "3", shrinking = ShrinkingMode.OFF)
  void truncatedSourcesNeverCrashOrHang(@ForAll Random random) {
    String text = anyFixture(random);
    survives(text.substring(0, random.nextInt(text.length())));
  }

  @Test
  void aMethodThatWasReadInFullCanLeak() {
    assertThat(Scratch.verdicts(spooler("release(file);", "")))
        .containsExactly("missing-cleanup", "shared-permissions");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Files.delete(file;",
        "Files.delete file);",
        "try { Files.write(file, data); } finally { Files.delete(file)) }",
        "if (data == ) { Files.delete(file); }",
        "Runnable later = () -> { file.toFile().delete(; }; later.run();",
        "switch (data.length) { case 0 -> Files.delete(file) oops; default -> Files.delete(file); }",
        "Files.write(file, data); # Files.delete(file);"
      })
  void noLeakIsClaimedWhereTheCleanupMayBeInWhatWasLeftOut(String broken) {
    assertThat(List.of(spooler(broken, ""), spooler("release(file);", broken)))
        .allSatisfy(
            result -> {
              assertThat(result.gaps()).isNotEmpty();
              assertThat(Scratch.verdicts(result)).containsExactly("shared-permissions");
            });
  }

  @Test
  void noCutThroughAMethodMakesItLeak() {
    String whole =
        SPOOLER.formatted("try { Files.write(file, data); } finally { Files.delete(file); }", "");
    for (int cut = whole.indexOf("Path file"); cut < whole.indexOf("private"); cut++) {
      String text = whole.substring(0, cut);
      Checker.Result result = Scratch.check(Map.of("Spooler.java", text));
      assertThat(result.gaps()).as("%s", text).isNotEmpty();
      assertThat(Scratch.verdicts(result)).as("%s", text).containsExactly("shared-permissions");
    }
  }

  private static Checker.Result spooler(String spool, String release) {
    return Scratch.check(Map.of("Spooler.java", SPOOLER.formatted(spool, release)));
  }

  private static String anyFixture(Random random) {
    return FIXTURES.get(random.nextInt(FIXTURES.size()));
  }

  private static boolean isStatement(String line) {
    return line.startsWith("    ")
        && line.contains(";")
        && !line.contains("{")
        && !line.contains("}");
  }

  private static void survives(String text) {
    Checker.Result result =
        assertTimeoutPreemptively(HANG, () -> Scratch.check(Map.of("Damaged.java", text)), text);
    assertThat(result.gaps())
        .as("%s", text)
        .noneMatch(gap -> gap.reason().contains("internal error"));
  }
}
