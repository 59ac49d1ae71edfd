package io.github.tempaudit.core.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.Samples;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
  private static final String OLD =
      """
      class A {
        void save(java.io.File to, int[] n) {
          start();
          File a = flaw("x", null);
          use(a);
        }
        void load() {}
      }
      """;

  @TempDir Path directory;
  private Path file;

  @BeforeEach
  void acceptTheOldFlaw() throws IOException {
    file = directory.resolve("b.json");
    List<Finding> findings = scan("A.java", OLD);
    Baseline.empty(file).compare(findings, (path, rule) -> true).write(findings);
  }

  /** Users keep these files, so this text may change only with the version. */
  @Test
  void theStoredFormIsFixed() {
    assertThat(file)
        .hasContent(
            """
            {
              "version": 2,
              "findings": [
                {
                  "file": "A.java",
                  "member": "A.save(File, int[])",
                  "rule": "leak",
                  "code": "flaw(\\"x\\", null)",
                  "context": "13a8d0be c1b5e49d d9cd8243",
                  "level": "warning",
                  "effects": []
                }
              ]
            }
            """);
  }

  @Test
  void layoutAndNeighboursDoNotMatter() throws IOException {
    for (String text :
        List.of(
            "// header\n\n" + OLD,
            OLD.replace("\n", "\r\n").replace("  ", "\t"),
            OLD.replace("flaw(\"x\", null)", "flaw (\n\"x\" /* why */,null\n)"),
            OLD.replace("start();", "").replace("use(a)", "other()").replace("File a", "var b"),
            OLD.replace("save", "store"))) {
      assertThat(newLines("A.java", text)).as(text).isEmpty();
    }
  }

  @Test
  void theNewCopyIsTheOneShown() throws IOException {
    String renamed = "File b = flaw(\"x\", null);";
    String same = "{ File a = flaw(\"x\", null); }";
    assertThat(newLines("A.java", OLD.replace("start();", "start(); " + renamed)))
        .containsExactly(3);
    assertThat(newLines("A.java", OLD.replace("use(a);", renamed + " use(a);"))).containsExactly(5);
    assertThat(newLines("A.java", OLD.replace("start();", same + " start();"))).containsExactly(3);
    String method = "void first() { start(); File a = flaw(\"x\", null); use(a); }";
    assertThat(newLines("A.java", OLD.replace("class A {", "class A {" + method)))
        .containsExactly(1);
  }

  @Test
  void aFixedFlawDoesNotExcuseANewOne() throws IOException {
    String moved = OLD.replace("flaw", "safe").replace("{}", "{ flaw(\"x\", null); }");
    assertThat(newLines("A.java", moved)).containsExactly(7);
    assertThat(compare(scan("A.java", moved)).fixed()).isEqualTo(1);
  }

  @Test
  void aFileMayMoveButACopyIsNew() throws IOException {
    assertThat(newLines("B.java", OLD)).containsExactly(4);
    Files.delete(directory.resolve("A.java"));
    assertThat(newLines("B.java", OLD)).isEmpty();
  }

  @Test
  void entriesOutsideTheScanAreKeptAndFixedOnesDropped() {
    Comparison partial = Baseline.read(file, "b.json").compare(List.of(), (path, rule) -> false);
    assertThat(partial.fixed()).isZero();
    assertThat(partial.write(List.of())).isEqualTo(1);
    assertThat(compare(List.of()).write(List.of())).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void itIsReadHoweverItIsSaved(String encoding) throws IOException {
    String text = "\ufeff" + Files.readString(file).replace("\n", "\r\n");
    Files.writeString(file, text, Charset.forName(encoding));
    assertThat(newLines("A.java", OLD)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                  | damaged: it is not a JSON object
          {"version": 1,~"findings": [        | damaged: it is not valid JSON at line 2
          {"version": 1, "findings": []} x    | damaged: it is not valid JSON
          {~<<<<<<< HEAD                      | damaged: it holds a merge conflict
          {"findings": []}                    | damaged: it has no version
          {"version": "1", "findings": []}    | damaged: its version must be a whole number
          {"version": 1.5, "findings": []}    | damaged: its version must be a whole number
          {"version": 1.0}                    | damaged: it has no list
          {"version": 1}                      | damaged: it has no list
          {"version": 1, "findings": [3]}     | damaged: entry 1 has no 'file'
          {"version": 3, "other": "contents"} | from a newer tempaudit
          """)
  void aBadFileIsRefused(String text, String message) throws IOException {
    Files.writeString(file, text.replace('~', '\n'));
    assertThatThrownBy(() -> Baseline.read(file, "b.json"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  private List<Integer> newLines(String name, String text) throws IOException {
    List<Finding> findings = scan(name, text);
    Comparison comparison = compare(findings);
    return Samples.lines(findings.stream().filter(found -> !comparison.accepts(found)).toList());
  }

  private Comparison compare(List<Finding> findings) {
    return Baseline.read(file, "b.json").compare(findings, (path, rule) -> true);
  }

  private List<Finding> scan(String name, String text) throws IOException {
    Path source = Files.writeString(directory.resolve(name), text);
    return Samples.flaws(new SourceFile(new SourceEntry(source, name, null), text, UTF_8, false));
  }
}
