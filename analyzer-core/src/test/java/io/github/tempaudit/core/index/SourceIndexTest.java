package io.github.tempaudit.core.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Progress;
import io.github.tempaudit.core.source.SourceEntry;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceIndexTest {
  private static final List<String> NEEDLES = List.of("createTemp", "/tmp", "\"TEMP\"", "mk");

  @TempDir Path root;
  private final List<SourceEntry> files = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "File.createTempFile()",
        "\"/tmp\"",
        " \"/tmp\"",
        "getenv(\"TEMP\")",
        "mkdir()",
        "\"file:///tmp\"",
        "\"/*\" + createTemp",
        "'\"' + \"//\" + createTemp",
        "\"\\\\\" + \"//\" + createTemp",
        "\"\"\"\n \" // \\\"\"\" /tmp\"\"\"",
        "// old Mac\rcreateTemp",
        "/***/createTemp",
        "/* never closed createTemp",
        "create\\u0054emp",
        "create\\uuu0054emp",
        "\"\\u002ftmp\"",
        "\"\\u0000\\u0041\" + \"T\\u0045MP\"",
        "\"\\u0022 + createTemp /* \" */",
        "\"\\u005c\" // \" + createTemp",
        "// note \\u000a createTemp",
        "/* note \\u002a/ createTemp",
        "\\u0022//\\u0022 + createTemp",
        "create\u200BTemp",
        "create\\u00adTemp"
      })
  void seesANeedleWhereTheCompilerWould(String text) throws IOException {
    add("A.java", text);
    assertThat(build().seeds()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// createTemp",
        "/* /tmp */",
        "/*/ createTemp */",
        "\"\" // größe createTemp",
        "// \\\\u000a createTemp",
        "\\u002f/ createTemp",
        "create/**/Temp",
        "\"\\u0041\\u002f\\u002a\" // createTemp",
        "CreateTemp TEMP",
        ""
      })
  void seesNoNeedleInCommentsOrOtherWords(String text) throws IOException {
    add("A.java", text);
    assertThat(build().seeds()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, 表",
    "UTF-16, 表",
    "UTF-16LE, 表",
    "UTF-32BE, 表",
    "Shift_JIS, 一覧表",
    "Big5, 成功",
    "ISO-2022-JP, あ",
    "windows-1252, größe"
  })
  void seesThroughEncodings(String charset, String word) throws IOException {
    String text = "/* W */ class W { String s = \"W\", t = \"//\"; Object o = createTemp(); }";
    add("A.java", text.replace("W", word).getBytes(Charset.forName(charset)));
    SourceIndex index = build();
    assertThat(index.seeds()).hasSize(1);
    assertThat(index.mentioning("createTemp", "Object")).hasSize(1);
    assertThat(index.declaringType(word)).hasSize(1);
  }

  @Test
  void findsFilesThatMentionEveryIdentifier() throws IOException {
    add("B.java", "a.b(c)");
    add("A.java", "a(c) // b\n \"b\" bb");
    SourceIndex index = build();
    assertThat(names(index.mentioning("a", "c"))).containsExactly("A.java", "B.java");
    assertThat(names(index.mentioning("a", "b"))).containsExactly("B.java");
    assertThat(index.mentioning("d")).isEmpty();
  }

  @Test
  void findsDeclarationsAndSubtypes() throws IOException {
    add(
        "p/Script.java",
        """
        class A<@Tag({1}) T extends Bound> extends /* c */ p.Base<Argument> implements I, J {
          record R(List<? extends Bound> parts) implements K { void f() { enum E {} } }
          @interface N {}
          Object o = Used.class; Later later;
        }
        """);
    SourceIndex index = build();
    assertThat(List.of("A", "R", "E", "N", "Script"))
        .allMatch(name -> index.declaringType(name).size() == 1);
    assertThat(List.of("Base", "Used", "Later")).allMatch(n -> index.declaringType(n).isEmpty());
    assertThat(List.of("Base", "I", "J", "K")).allMatch(name -> index.extending(name).size() == 1);
    assertThat(List.of("Bound", "Argument", "Later")).allMatch(n -> index.extending(n).isEmpty());
  }

  @Test
  void losesNothingAmongManyFilesAndNames() throws IOException {
    for (int i = 0; i < 300; i++) {
      add("F" + i + ".java", "own" + i + " common");
    }
    add(
        "Wide.java",
        IntStream.range(0, 5000).mapToObj(i -> "w" + i).collect(Collectors.joining(" ")));
    AtomicInteger done = new AtomicInteger();
    SourceIndex index =
        SourceIndex.build(
            files, NEEDLES, 4, (stage, count, total) -> done.accumulateAndGet(count, Math::max));
    assertThat(done).hasValue(301);
    assertThat(names(index.mentioning("common"))).hasSize(300).isSorted();
    for (int i = 0; i < 300; i++) {
      assertThat(names(index.mentioning("own" + i))).containsExactly("F" + i + ".java");
    }
    assertThat(IntStream.range(0, 5000)).allMatch(i -> !index.mentioning("w" + i).isEmpty());
  }

  @Test
  void namesFilesThatVanish() throws IOException {
    add("Before.java", "createTemp");
    add("During.java", "createTemp");
    add("Stays.java", "createTemp");
    Files.delete(files.get(0).path());
    SourceIndex index = build();
    Files.delete(files.get(1).path());
    assertThat(index.load(files.get(1))).isEmpty();
    assertThat(index.load(files.get(2)).orElseThrow())
        .isSameAs(index.load(files.get(2)).orElseThrow());
    assertThat(index.gaps())
        .containsExactly(
            Gap.wholeFile("Before.java", "it vanished during the scan; scan again"),
            Gap.wholeFile("During.java", "it vanished during the scan; scan again"));
  }

  @Test
  void namesABinaryFile() throws IOException {
    byte[] bytes = new byte[256];
    IntStream.range(0, 256).forEach(i -> bytes[i] = (byte) i);
    add("._A.java", bytes);
    assertThat(build().gaps()).extracting(Gap::file).containsExactly("._A.java");
  }

  @Test
  void answersForNoFiles() {
    assertThat(build().mentioning("a")).isEmpty();
  }

  private SourceIndex build() {
    return SourceIndex.build(files, NEEDLES, 2, Progress.NONE);
  }

  private static List<String> names(List<SourceEntry> entries) {
    return entries.stream().map(SourceEntry::name).toList();
  }

  private void add(String name, String text) throws IOException {
    add(name, text.getBytes(UTF_8));
  }

  private void add(String name, byte[] bytes) throws IOException {
    files.add(new SourceEntry(Files.write(root.resolve("f" + files.size()), bytes), name, null));
  }
}
