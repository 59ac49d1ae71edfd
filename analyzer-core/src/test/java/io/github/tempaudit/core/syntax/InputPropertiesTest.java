package io.github.tempaudit.core.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.stmt.UnparsableStmt;
import io.github.tempaudit.core.index.SourceIndex;
import io.github.tempaudit.core.source.Progress;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.SourceReader;
import io.github.tempaudit.core.source.Span;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;

class InputPropertiesTest {
  private static final String SAMPLE =
      """
      package shop; // WORD
      import static java.nio.file.Files.*;

      @Tag(value = {"WORD", "b"})
      sealed class Store<T extends Comparable<T>> extends Base permits Store.Sub {
        static final String NAME = "WORD", ROOT = System.getProperty("java.io.tmpdir");
        Map<String, int[]> sizes = new HashMap<String, int[]>() {{ put("a", new int[] {1}); }};
        enum Mode { ON(1) { void f() { g('}'); } }, OFF(2); Mode(int n) {} }
        record Sub(int a, String... b) { Sub { assert a > 0 : "WORD"; } }

        /** WORD */ File make(Object o) throws IOException {
          enum Local { A, B }
          String text = \"""
              WORD }
              \""";
          try (var in = open("WORD", /* WORD */ createTemp\\u0046ile("a", null))) {
            list.forEach(item -> { if (item != null) { use(item); } else return; });
          } catch (IOException | RuntimeException e) { throw e; }
          return switch (o) {
            case File f when f.exists() ? a : b -> f;
            default -> { do { n >>= 1; } while (n > 0); yield null; }
          };
        }
      }
      """;
  private static final List<String> NEEDLES = List.of("createTempFile", "tmpdir");

  record Encoding(String charset, String mark, String word) {}

  record Edit(int at, int removed, String inserted) {}

  @Property(tries = 400, seed = "1")
  void damagedSourcesGiveTreesOrGaps(@ForAll("damaged") String text) {
    Outline outline = Sources.outline(text);
    for (Parsed<? extends Node> parsed : Sources.parseAll(outline.types())) {
      List<Node> nodes = parsed.node().map(root -> root.findAll(Node.class)).orElse(List.of());
      boolean whole =
          !nodes.isEmpty() && nodes.stream().noneMatch(UnparsableStmt.class::isInstance);
      assertThat(whole || !parsed.gaps().isEmpty()).isTrue();
      assertThat(nodes).map(parsed::span).allMatch(s -> s.start() >= 0 && s.end() <= text.length());
    }
  }

  @Property(tries = 200, seed = "2")
  void aTruncatedClassIsNeverTakenForWhole(@ForAll @IntRange(min = 100, max = 800) int length) {
    Outline outline = Sources.outline(SAMPLE.substring(0, length));
    assertThat(outline.gaps()).isNotEmpty();
    assertThat(Sources.parseAll(outline.types()))
        .allMatch(parsed -> parsed.node().isPresent() || !parsed.gaps().isEmpty());
  }

  @Property(tries = 200, seed = "3")
  void theIndexSeesWhatTheLexerSees(@ForAll("damaged") String text) throws IOException {
    Path path = Files.createTempFile("index", ".java");
    try {
      SourceEntry entry = new SourceEntry(Files.write(path, text.getBytes(UTF_8)), "A.java", null);
      SourceIndex index = SourceIndex.build(List.of(entry), NEEDLES, 1, Progress.NONE);
      Span span = Sources.whole(text);
      assertThat(index.mentioning(Words.identifiers(span).toArray(String[]::new))).hasSize(1);
      assertThat(!Words.containsAny(span, NEEDLES) || !index.seeds().isEmpty()).isTrue();
    } finally {
      Files.delete(path);
    }
  }

  @Property(seed = "4")
  void encodingsAndLineEndingsChangeNothing(
      @ForAll("encodings") Encoding encoding, @ForAll("lineEndings") String lineEnding)
      throws IOException {
    String clean = SAMPLE.replace("WORD", encoding.word());
    byte[] bytes =
        (encoding.mark() + clean.replace("\n", lineEnding))
            .getBytes(Charset.forName(encoding.charset()));
    SourceFile reference = SourceFile.of("A.java", clean);
    SourceFile decoded = SourceReader.decode(reference.entry(), bytes, bytes.length);
    assertThat(describe(decoded)).isEqualTo(describe(reference));
  }

  /** The outline and every node, with their lines and columns. */
  private static List<String> describe(SourceFile file) {
    Outline outline = Outliner.outline(file);
    assertThat(outline.gaps()).isEmpty();
    List<String> lines = new ArrayList<>(List.of(outline.toString()));
    for (Parsed<? extends Node> parsed : Sources.parseAll(outline.types())) {
      assertThat(parsed.gaps()).isEmpty();
      lines.add(parsed.node().orElseThrow().toString());
      for (Node node : parsed.node().orElseThrow().findAll(Node.class)) {
        Span span = parsed.span(node);
        lines.add(span + "-" + span.endLine() + ":" + span.endColumn());
      }
    }
    return lines;
  }

  @Provide
  Arbitrary<String> damaged() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "",
            "{",
            "}",
            "(",
            ")",
            "<",
            ">",
            ";",
            ",",
            "\"",
            "'",
            "\"\"\"",
            "/*",
            "//",
            "\\",
            "@",
            "\\u000a",
            "\\u0022",
            "\\u",
            "\r",
            "\0",
            "é",
            "😀",
            "->",
            " enum ",
            " case ",
            " new ",
            "\n=======\n");
    return Combinators.combine(
            Arbitraries.integers()
                .between(0, SAMPLE.length())
                .withDistribution(RandomDistribution.uniform()),
            Arbitraries.integers().between(0, 12),
            pieces)
        .as(Edit::new)
        .withoutEdgeCases()
        .list()
        .ofMinSize(1)
        .ofMaxSize(5)
        .map(
            edits -> {
              StringBuilder text = new StringBuilder(SAMPLE);
              for (Edit edit : edits) {
                int at = Math.min(edit.at(), text.length());
                text.replace(at, at + edit.removed(), edit.inserted());
              }
              return text.toString();
            });
  }

  @Provide
  Arbitrary<Encoding> encodings() {
    return Arbitraries.of(
        new Encoding("UTF-8", "\uFEFF", "😀"),
        new Encoding("UTF-16LE", "\uFEFF", "😀"),
        new Encoding("UTF-16BE", "", "größe"),
        new Encoding("UTF-32LE", "\uFEFF", "😀"),
        new Encoding("windows-1252", "", "größe €"),
        new Encoding("windows-1251", "", "файл"),
        new Encoding("Shift_JIS", "", "一覧表"),
        new Encoding("GBK", "", "临时文件"),
        new Encoding("Big5", "", "成功"),
        new Encoding("EUC-KR", "", "파일"));
  }

  @Provide
  Arbitrary<String> lineEndings() {
    return Arbitraries.of("\n", "\r\n", "\r");
  }
}
