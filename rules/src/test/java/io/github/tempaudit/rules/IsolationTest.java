package io.github.tempaudit.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.check.Checker;
import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.source.Progress;
import java.lang.reflect.Constructor;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A method that cannot be analysed is named, and costs no other method its findings. */
class IsolationTest {
  private static final String NEIGHBOURS =
      Scratch.IMPORTS
          + """
          class Spooler {
            File before() throws IOException { return File.createTempFile("abc", null); }
            void troubled(byte[] data, int[] k) throws IOException { %s }
            File after() throws IOException { return File.createTempFile("abc", null); }
            %s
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
            spooler("faulty.Api.touch(Files.createTempFile(\"abc\", null));", ""),
            UTF_8,
            tree -> Checker.check(Trees.files(tree), rulebook, options, Progress.NONE));
    assertOnlyTroubledIsLost(
        result, "internal error", "planted", "IsolationTest.java:", "tempaudit --version");
  }

  private static Map<String, String> spooler(String troubled, String more) {
    return Map.of("Spooler.java", NEIGHBOURS.formatted(troubled, more));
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
        Models.class.getDeclaredConstructor(List.class, sound.places().getClass());
    models.setAccessible(true);
    return new Rulebook(Trees.RULEBOOK.rules(), models.newInstance(rows, sound.places()));
  }
}
