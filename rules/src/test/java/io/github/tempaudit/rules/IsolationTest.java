package io.github.tempaudit.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.check.Checker;
import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Limits;
import io.github.tempaudit.core.source.Progress;
import java.lang.reflect.Constructor;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A method that cannot be analysed is named, and costs no other method its findings. */
class IsolationTest {
  private static final String NEIGHBOURS =
      Scratch.IMPORTS
          + """
          class Spooler {
            File before() throws IOException { return File.createTempFile("abc", null); }
            void troubled(int[] k) throws IOException { %s }
            File after() throws IOException { return File.createTempFile("abc", null); }
          }
          """;

  static Stream<Runnable> faults() {
    return Stream.of(
        () -> {
          throw new IllegalStateException("planted");
        },
        () -> {
          throw new StackOverflowError("planted");
        });
  }

  @ParameterizedTest
  @MethodSource("faults")
  void anInternalErrorCostsOneMethod(Runnable fault) throws ReflectiveOperationException {
    Rulebook rulebook = failingAtTouch(fault);
    Checker.Options options = new Checker.Options(Trees.LEVELS.keySet(), true, List.of(), 2, false);
    Checker.Result result =
        Scratch.with(
            spooler("faulty.Api.touch(Files.createTempFile(\"abc\", null));"),
            UTF_8,
            tree -> Checker.check(Trees.files(tree), rulebook, options, Progress.NONE));
    assertOnlyTroubledIsLost(
        result, "internal error", "planted", "IsolationTest.java:", "tempaudit --version");
  }

  @Test
  void aMethodPastTheEffortLimitIsRefusedByName() {
    assertOnlyTroubledIsLost(Scratch.check(spooler(relay(2000))), "steps to analyse");
  }

  @Test
  void aMethodWithTooManyEntriesIsRefusedByName() {
    String body = "Files.createTempFile(null, null);".repeat(4000);
    assertOnlyTroubledIsLost(Scratch.check(spooler(body)), "steps to analyse");
  }

  @Test
  void aMethodThatWouldFillTheHeapIsRefusedByName() {
    String body = "Path file = Files.createTempFile(null, null); ...";
    for (int i = 0; i < 450; i++) {
      body =
          body.replace(
              "...",
              "try { if (k[%d] > 0) return; ... } finally { Files.size(file); }".formatted(i));
    }
    assertOnlyTroubledIsLost(
        Scratch.check(spooler(body.replace("...", ""))), "too many paths and branches");
  }

  @Test
  void callsTooDeepToFollowLeaveThePathUndecided() {
    StringBuilder source =
        new StringBuilder(
            "import java.nio.file.*; class Deep { void top() throws Exception { m0(Files.createTempFile(null, null)); }");
    for (int i = 0; i < 700; i++) {
      source.append("void m%d(Path file) { m%d(file); }".formatted(i, i + 1));
    }
    Checker.Result result =
        Scratch.check(Map.of("Deep.java", source + "void m700(Path file) {} }"));
    assertThat(result.findings()).allMatch(finding -> finding.pedantic());
    assertThat(result.gaps()).isEmpty();
    assertThat(result.paths())
        .singleElement()
        .matches(path -> path.cleanup().because().equals("limit"));
  }

  @Test
  void theSameMethodBelowTheLimitIsAnalysed() {
    Checker.Result result = Scratch.check(spooler(relay(100)));
    assertThat(result.gaps()).isEmpty();
    assertThat(Scratch.verdicts(result)).contains("missing-cleanup");
  }

  @Test
  void aMethodPastTheLimitOnTokensCostsItselfAlone() {
    String body = "Files.createTempFile(null, null);" + "k[0]++;".repeat(Limits.BODY_TOKENS / 4);
    Checker.Result result = Scratch.check(spooler(body));
    assertThat(Scratch.verdicts(result))
        .containsExactly("shared-permissions", "shared-permissions");
    assertThat(result.gaps()).extracting(Gap::line).containsExactly(4);
  }

  /**
   * A loop that hands a path one variable further in each round, so it takes length squared steps.
   */
  private static String relay(int length) {
    StringBuilder variables = new StringBuilder("Path p0 = Files.createTempFile(null, null);");
    StringBuilder round = new StringBuilder();
    for (int i = length; i > 0; i--) {
      variables.append("Path p%d = null;".formatted(i));
      round.append("p%d = p%d;".formatted(i, i - 1));
    }
    return "%s while (k[0] > 0) { %s } Files.size(p%d);".formatted(variables, round, length);
  }

  private static Map<String, String> spooler(String troubled) {
    return Map.of("Spooler.java", NEIGHBOURS.formatted(troubled));
  }

  private static void assertOnlyTroubledIsLost(Checker.Result result, String... reason) {
    assertThat(result.findings())
        .extracting(finding -> finding.primary().span().line())
        .containsExactly(3, 5);
    assertThat(result.gaps())
        .singleElement()
        .satisfies(
            gap -> {
              assertThat(gap.file() + ":" + gap.line()).isEqualTo("Spooler.java:4");
              assertThat(gap.reason()).contains("troubled").contains(reason);
            });
  }

  /** No input is known to make the analysis fail, so a model that fails when read stands in. */
  private static Rulebook failingAtTouch(Runnable fault) throws ReflectiveOperationException {
    Models sound = Trees.RULEBOOK.models();
    List<Effect> plain =
        Models.NONE.with("test", List.of("a.B#c(_) read(0)")).rows().get(0).effects();
    Thread setUp = Thread.currentThread();
    List<Effect> failing =
        new AbstractList<>() {
          @Override
          public Effect get(int index) {
            if (!Thread.currentThread().equals(setUp)) {
              fault.run();
            }
            return plain.get(index);
          }

          @Override
          public int size() {
            return plain.size();
          }
        };
    List<Row> rows = new ArrayList<>(sound.rows());
    rows.add(new Row("faulty.Api", "touch", List.of(Row.ANY_TYPE), null, failing));
    Constructor<Models> models =
        Models.class.getDeclaredConstructor(
            List.class, sound.places().getClass(), Map.class, List.class);
    models.setAccessible(true);
    Map<Term, List<String>> terms = new EnumMap<>(Term.class);
    for (Term term : Term.values()) {
      terms.put(term, sound.terms(term));
    }
    return new Rulebook(
        Trees.RULEBOOK.rules(), models.newInstance(rows, sound.places(), terms, List.of()));
  }
}
