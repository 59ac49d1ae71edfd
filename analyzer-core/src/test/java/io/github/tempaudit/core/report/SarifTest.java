package io.github.tempaudit.core.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.support.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class SarifTest {
  @Test
  void isValidUnderTheSchema() throws IOException {
    Schema schema;
    try (InputStream in = getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(in);
    }
    for (Report report : List.of(Reports.ordinary(), Reports.of(), Reports.saying("a b#%\n{0}"))) {
      String sarif = Format.SARIF.render(report, Palette.PLAIN, "nightly").text();
      assertThat(schema.validate(sarif, InputFormat.JSON)).isEmpty();
      assertThat(schema.validate(sarif.replace("\"warning\"", "\"bad\""), InputFormat.JSON))
          .isNotEmpty();
    }
  }

  @Test
  void aCategoryIsWrittenOnlyWhenAsked() {
    assertThat(run(Reports.render(Format.SARIF, Reports.of())).has("automationDetails")).isFalse();
    JsonObject run = run(Format.SARIF.render(Reports.of(), Palette.PLAIN, "shop").text());
    assertThat(run.get("automationDetails")).hasToString("{\"id\":\"shop/\"}");
  }

  @Test
  void placeholdersAndLinksAreEscaped() {
    assertThat(SarifText.message("{0} [text](1) \\[x] C:\\Temp"))
        .isEqualTo("{{0}} \\[text\\](1) \\\\\\[x\\] C:\\Temp");
  }

  @Test
  void urisArePercentEncoded() {
    assertThat(SarifText.uri("a:b/#1 100%/données.java"))
        .isEqualTo("a%3Ab/%231%20100%25/donn%C3%A9es.java");
  }

  /** The values are those that GitHub's upload action gives for these texts. */
  @Test
  void lineHashesAreGithubs() {
    assertThat(LineHashes.of("")).containsExactly("c129715d7a2bc9a3:1");
    assertThat(LineHashes.of(" a\r\nb\r  \t\tc\n d"))
        .containsExactly(
            "271789c17abda88f:1", "54703d4cd895b18:1", "180aee12dab6264:1", "a23a3dc5e078b07b:1");
    assertThat(LineHashes.of("Lorem ipsum dolor sit amet.\n".repeat(10)).subList(5, 7))
        .containsExactly("a7f2ff13bc495cf2:6", "a7f2ff1481e87703:1");
  }

  @Test
  void lineHashesSeeAFileAsUtf8() {
    SourceEntry entry = new SourceEntry(Path.of("A.java"), "A.java", null);
    assertThat(LineHashes.of(new SourceFile(entry, "é;", StandardCharsets.ISO_8859_1, false)))
        .isEqualTo(LineHashes.of("\ufffd;"));
    assertThat(LineHashes.of(new SourceFile(entry, "a", UTF_8, true)))
        .isEqualTo(LineHashes.of("\ufeffa"));
  }

  @Test
  void pastTheCountLimitTheWorstAreKept() {
    Format.Rendered cut = new SarifLimits(1, 10_000_000).render(Reports.ordinary(), null);
    JsonArray results = run(cut.text()).getAsJsonArray("results");
    assertThat(results).hasSize(1);
    assertThat(results.get(0).getAsJsonObject().get("level").getAsString()).isEqualTo("error");
    assertThat(cut.warnings()).singleElement().asString().contains("the worst 1 of 2");
    assertThat(cut.text()).contains("the worst 1 of 2");
  }

  @Test
  void pastTheSizeLimitFindingsAreDropped() throws IOException {
    String code =
        IntStream.range(0, 500).mapToObj("flaw(%d);\n"::formatted).collect(Collectors.joining());
    Report report = Reports.of(Samples.flaws(SourceFile.of("A.java", code)), List.of(), List.of());
    Format.Rendered cut = new SarifLimits(25_000, 5_000).render(report, null);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(cut.text().getBytes(UTF_8));
    }
    assertThat(packed.size()).isBetween(2_500, 5_000);
    assertThat(cut.warnings()).hasSize(1);
  }

  private static JsonObject run(String sarif) {
    JsonObject log = JsonParser.parseString(sarif).getAsJsonObject();
    return log.getAsJsonArray("runs").get(0).getAsJsonObject();
  }
}
