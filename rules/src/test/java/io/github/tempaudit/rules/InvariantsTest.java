package io.github.tempaudit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.check.Checker;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.source.Step;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for any tree, tried on the fixtures. */
class InvariantsTest {
  private static final String FIXTURES = "io.github.tempaudit.rules.Trees#fixtures";
  private static final Path ACROSS_FILES = Trees.TESTDATA.resolve("across-files");

  @ParameterizedTest
  @MethodSource(FIXTURES)
  void selectionFindsWhatParsingEverythingFinds(Path tree) {
    assertThat(Scratch.inFull(Trees.check(tree, 1, false)))
        .isNotEmpty()
        .isEqualTo(Scratch.inFull(Trees.check(tree, 1, true)));
  }

  @Test
  void selectionParsesLessThanEverything() {
    assertThat(Trees.check(ACROSS_FILES, 1, false).membersParsed())
        .isLessThan(Trees.check(ACROSS_FILES, 1, true).membersParsed());
  }

  @ParameterizedTest
  @MethodSource(FIXTURES)
  void theNumberOfThreadsChangesNothing(Path tree) {
    List<String> alone = Scratch.inFull(Trees.check(tree, 1, false));
    assertThat(Scratch.inFull(Trees.check(tree, 2, false))).isEqualTo(alone);
    assertThat(Scratch.inFull(Trees.check(tree, 7, false))).isEqualTo(alone);
  }

  @ParameterizedTest
  @MethodSource(FIXTURES)
  void everyFindingHasALabelledTraceThroughItsPlace(Path tree) {
    assertThat(Trees.check(tree).findings())
        .isNotEmpty()
        .allSatisfy(
            finding -> {
              assertThat(finding.trace()).extracting(Step::span).contains(finding.primary().span());
              assertThat(finding.trace()).extracting(Step::label).noneMatch(String::isBlank);
              assertThat(finding.trace()).noneMatch(step -> step.span().text().isBlank());
              assertThat(finding.message()).isNotBlank();
              assertThat(finding.advice()).isNotBlank();
            });
  }

  @Test
  void aTraceStartsInTheFileThatThePathCameFrom() {
    List<Finding> findings = Trees.check(ACROSS_FILES.resolve("threehops")).findings();
    assertThat(findings).hasSize(1);
    assertThat(findings.get(0).trace().stream().map(step -> step.span().file().name()).distinct())
        .containsExactly("env/Env.java", "config/Settings.java", "app/Cache.java");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, CR, 😀",
    "UTF-16LE, true, CRLF, 😀",
    "UTF-16BE, false, LF, größe",
    "UTF-32LE, true, CR, größe",
    "windows-1252, false, CRLF, größe",
    "Shift_JIS, false, CRLF, 一覧表",
    "Big5, false, CR, 成功"
  })
  void encodingsAndLineEndingsChangeNothing(
      Charset encoding, boolean byteOrderMark, String lineEnding, String word) {
    Map<String, String> sources = Scratch.sourcesOf(ACROSS_FILES);
    // The last bytes of the two Asian words look like a backslash, here before a closing quote.
    sources.replaceAll(
        (name, text) ->
            text.replace("File(", "File(/*" + word + "*/").replace("\"state\"", '"' + word + '"'));
    List<String> clean = Scratch.inFull(Scratch.check(sources));
    String ending = lineEnding.replace("CR", "\r").replace("LF", "\n");
    sources.replaceAll(
        (name, text) -> (byteOrderMark ? "\uFEFF" : "") + text.replace("\n", ending));
    Checker.Result saved = Scratch.with(sources, encoding, Trees::check);
    assertThat(saved.gaps()).isEmpty();
    assertThat(Scratch.inFull(saved)).isNotEmpty().isEqualTo(clean);
  }
}
