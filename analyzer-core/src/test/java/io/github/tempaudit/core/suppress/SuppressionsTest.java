package io.github.tempaudit.core.suppress;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.support.Notice;
import io.github.tempaudit.core.support.Samples;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuppressionsTest {
  @Test
  void aCommentCoversItsOwnLineOrTheNext() {
    assertThat(
            remaining(
                """
                flaw(); // tempaudit:ignore leak public data
                flaw();
                // tempaudit:ignore leak the reason
                // goes on

                flaw();
                flaw();
                /* tempaudit:ignore leak */ flaw();
                flaw();
                flaw(); // NOSONAR // tempaudit:ignore other-rule, leak, as agreed
                flaw(); // tempaudit:ignore other-rule not this leak
                """))
        .containsExactly(2, 7, 9, 11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void aCommentCoversAWrappedStatementButNoBlock(String lineEnding) {
    String code =
        """
        // tempaudit:ignore leak
        File a =
            flaw();
        File b =
            flaw(
                1); // tempaudit:ignore leak
        // tempaudit:ignore leak
        if (flaw()) {
          flaw();
        }
        """;
    assertThat(remaining(code.replace("\n", lineEnding))).containsExactly(9);
  }

  @Test
  void literalsAndProseSuppressNothing() {
    assertThat(
            remaining(
                """
                flaw(); s = "\\" // tempaudit:ignore leak";
                flaw(); // never write tempaudit:ignore leak here
                s = \"""
                  // tempaudit:ignore leak
                  \"""; flaw();
                // @SuppressWarnings("tempaudit:leak")
                int i = flaw();
                """))
        .containsExactly(1, 2, 5, 7);
  }

  @Test
  void anAnnotationCoversItsDeclarationAlone() {
    assertThat(
            remaining(
                """
                class A {
                  @SuppressWarnings({"unchecked", "tempaudit:leak"}) @Tags({"x"})
                  void a() { if (b) { c = '}'; } flaw(); }
                  void b() {
                    @java.lang.SuppressWarnings(value = "tempaudit:leak")
                    Object[] x = {1}, y = flaw();
                    flaw();
                    try (@SuppressWarnings("tempaudit:leak") var r = flaw()) {
                      flaw();
                    }
                  }
                  @SuppressWarnings("tempaudit:leak") class B { void c() { flaw(); } }
                  @SuppressWarnings({"all", "leak"}) int d = flaw();
                }
                """))
        .containsExactly(7, 9, 13);
  }

  @Test
  void aCommentStillHoldsWhenItsFindingMovesAlongTheTrace() {
    SourceFile file = SourceFile.of("A.java", "name();\nuse(); // tempaudit:ignore leak\nother();");
    Step use = Samples.step(file, "use()", "");
    Finding moved = Samples.finding("leak", Level.NOTE, "", use, Samples.step(file, "name()", ""));
    Finding other = Samples.finding("leak", Level.NOTE, "", use, Samples.step(file, "other()", ""));
    Finding here = Samples.finding("leak", Level.NOTE, "", use);
    Function<List<Finding>, List<Finding>> suppressed =
        findings ->
            Suppressions.apply(findings, List.of(file), Set.of("leak"), (in, rule) -> true)
                .suppressed();
    assertThat(suppressed.apply(List.of(moved))).containsExactly(moved);
    assertThat(suppressed.apply(List.of(moved, here))).containsExactly(here);
    assertThat(suppressed.apply(List.of(moved, other))).isEmpty();
  }

  @Test
  void mistakesAreNoticed() {
    Suppressions result =
        apply(
            """
            flaw(); // tempaudit:ignore leek
            flaw(); // tempaudit:ignore
            @SuppressWarnings("tempaudit:other") int i;
            fine(); // tempaudit:ignore leak
            // tempaudit:ignore leak\
            """);
    assertThat(result.remaining()).hasSize(2);
    assertThat(result.notices())
        .map(Notice::toString)
        .containsExactly(
            "A.java:1:9: suppression of unknown rule 'leek'; did you mean 'leak'?",
            "A.java:2:9: this suppression names no rule and does nothing; add the rule's id",
            "A.java:3:19: suppression of unknown rule 'other'; did you mean 'other-rule'?",
            "A.java:4:9: unused suppression: there is no leak finding here; remove it",
            "A.java:5:1: unused suppression: there is no leak finding here; remove it");
  }

  @Property(seed = "11", tries = 500)
  void noTextLosesAFinding(@ForAll List<Integer> choices) {
    List<String> pieces =
        List.of(
            "flaw()",
            "// tempaudit:ignore leak",
            "/* tempaudit:ignore ",
            "*/",
            "\n",
            "\r",
            "\"",
            "\"\"\"",
            "'",
            "\\",
            "@SuppressWarnings(",
            "\"tempaudit:leak\"",
            ")",
            "{",
            "}",
            ";");
    String code =
        choices.stream()
            .map(choice -> pieces.get(Math.floorMod(choice, pieces.size())))
            .collect(Collectors.joining());
    Suppressions result = apply(code);
    assertThat(result.remaining().size() + result.suppressed().size())
        .isEqualTo(Samples.flaws(SourceFile.of("A.java", code)).size());
  }

  private static List<Integer> remaining(String code) {
    return Samples.lines(apply(code).remaining());
  }

  private static Suppressions apply(String code) {
    SourceFile file = SourceFile.of("A.java", code);
    return Suppressions.apply(
        Samples.flaws(file), List.of(file), Set.of("leak", "other-rule"), (in, rule) -> true);
  }
}
