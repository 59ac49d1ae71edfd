package io.github.tempaudit.core.report;

import static io.github.tempaudit.core.support.Samples.finding;
import static io.github.tempaudit.core.support.Samples.step;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.support.Samples;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "HTML")
  void matchesItsSnapshot(Format format) throws IOException {
    Reports.assertSnapshot(format.id() + ".txt", Reports.render(format, Reports.ordinary()));
  }

  @Test
  void colourAddsNothingButColour() {
    String coloured = Format.TEXT.render(Reports.ordinary(), Palette.ANSI, null).text();
    assertThat(coloured).startsWith("\u001b[1;33mwarning[permission-reset]\u001b[0m");
    assertThat(coloured.replaceAll("\u001b\\[[0-9;]*m", ""))
        .isEqualTo(Reports.render(Format.TEXT, Reports.ordinary()));
  }

  @Test
  void notesGetOneLineEachAfterTheRest() {
    SourceFile file = SourceFile.of("A.java", "a();\nb();\nc();");
    Finding first = finding("dir-escape", Level.NOTE, "first", step(file, "a()", "here"));
    Finding warning = finding("dir-escape", Level.WARNING, "second", step(file, "b()", "here"));
    Finding last = finding("dir-escape", Level.NOTE, "third", step(file, "c()", "here"));
    String notes = "A.java:1:1: note[dir-escape]: first\nA.java:3:1: note[dir-escape]: third\n";

    assertThat(Reports.render(Format.TEXT, Reports.of(first, last))).isEqualTo(notes);
    assertThat(Reports.render(Format.TEXT, Reports.of(first, warning, last)))
        .isEqualTo(Reports.render(Format.TEXT, Reports.of(warning)) + "\n" + notes);
  }

  @Test
  void aLongTraceIsShownInOrderWithoutTheStepsThatOnlyPassThePathOn() {
    SourceFile file = SourceFile.of("A.java", "used();\n" + "p();\n".repeat(9) + "made();");
    List<Step> trace = new ArrayList<>(List.of(step(file, "made()", "is made")));
    for (int line = 2; line <= 10; line++) {
      trace.add(
          new Step(
              new Span(file, file.lineStart(line), file.lineStart(line) + 3), "goes on", true));
    }
    trace.add(step(file, "used()", "is used"));
    Report report =
        Reports.of(new Finding("dir-escape", Level.ERROR, false, "m", trace.get(0), trace, ""));

    assertThat(Reports.render(Format.TEXT, report))
        .containsSubsequence("is made", "is used", "9 more steps")
        .doesNotContain("goes on");
    assertThat(Reports.render(Format.JSON, report).lines())
        .filteredOn(line -> line.contains("goes on"))
        .hasSize(9);
  }

  @Test
  void manyRelatedPlacesAreCountedWhereTheyAreNotListed() {
    SourceFile file = SourceFile.of("A.java", "a();\nb();");
    Report report =
        Reports.of(
            finding("dir-escape", Level.ERROR, "m", step(file, "a()", "the cause"))
                .withRelated(Collections.nCopies(130, step(file, "b()", "an effect"))));

    String text = Reports.render(Format.TEXT, report);
    assertThat(text.lines().filter("  = also: A.java:2:1: an effect"::equals)).hasSize(10);
    assertThat(text).contains("also: 120 more");
    String sarif = Reports.render(Format.SARIF, report);
    assertThat(sarif).contains("[A.java:2](10), 120 more.");
    assertThat(sarif.lines().filter(line -> line.contains("an effect"))).hasSize(100);
    assertThat(Reports.render(Format.JSON, report).lines())
        .filteredOn(line -> line.contains("an effect"))
        .hasSize(130);
  }

  @Test
  void textCopesWithAwkwardLines() throws IOException {
    String longLine = "a(); ".repeat(60) + "far(); " + "b(); ".repeat(60);
    String longCall = "wide(" + "x, ".repeat(100) + "y)";
    String tall = "tall(\r\n  1,\r\n  2,\r\n  3,\r\n  4)";
    SourceFile file =
        SourceFile.of(
            "A.java",
            "\t\tif (x)\ttabbed();\r\n/*一覧😀e\u0301*/ after(\"表\");\r\n"
                + longLine
                + longCall
                + ";\r\n"
                + tall
                + ";\r\n}");
    Step end = new Step(new Span(file, file.text().length(), file.text().length()), "empty");
    Finding finding =
        finding(
            "dir-escape",
            Level.WARNING,
            "awkward lines",
            step(file, "tabbed()", "tabs"),
            step(file, "after(\"表\")", "wide characters"),
            step(file, "far()", "a long line"),
            step(file, longCall, "a long span"),
            step(file, tall, "many lines"),
            end);
    Reports.assertSnapshot("awkward.txt", Reports.render(Format.TEXT, Reports.of(finding)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\u001b[2J",
        "\u009b2J\u0007",
        "a\u202eb\u2066",
        "x\n::error::forged",
        "x\r  ::error::forged",
        "::stop-commands::x",
        " ::add-mask::x",
        "##[error]x ##vso[task.complete]",
        "\u2028\ud800"
      })
  void scannedTextDoesNothing(String text) {
    for (InventoryFormat format : InventoryFormat.values()) {
      assertThat(format.render(Reports.saying(text), Palette.PLAIN, false).text())
          .doesNotContainPattern("[\\p{C}\\p{Zl}&&[^\\n]]")
          .doesNotContain("##[", "##vso[")
          .doesNotContainPattern("(?m)^\\s*::");
    }
    for (Format format : Format.values()) {
      String output = Reports.render(format, Reports.saying(text));
      assertThat(output)
          .doesNotContainPattern("[\\p{C}\\p{Zl}&&[^\\n]]")
          .doesNotContain("##[", "##vso[");
      assertThat(output.lines().filter(line -> line.strip().startsWith("::")))
          .as(format.id())
          .hasSize(format == Format.GITHUB ? 1 : 0);
    }
  }

  @Property(seed = "7", tries = 200)
  void anySpanOfAnyTextIsRendered(@ForAll String text, @ForAll int from, @ForAll int length) {
    SourceFile file = SourceFile.of("A.java", text + " \r\n\t" + text.repeat(9) + "\r");
    int start = Math.floorMod(from, file.text().length() + 1);
    int end = start + Math.floorMod(length, file.text().length() - start + 1);
    Step step = new Step(new Span(file, start, end), "the label");
    String output =
        Reports.render(Format.TEXT, Reports.of(finding("dir-escape", Level.ERROR, "m", step)));
    assertThat(output).contains("^ the label\n").doesNotContainPattern("[\\p{Cc}&&[^\\n]]");
  }

  @Test
  void githubPropertiesAndDataAreEscaped() {
    assertThat(Reports.render(Format.GITHUB, Reports.saying("a,b:100%\n")))
        .startsWith("::error file=shop/a%2Cb%3A100%25%0AA.java,line=1,endLine=4,title=")
        .contains("::a,b:100%25\\u000a%0AFix: ");
  }

  @Test
  void gitlabFingerprintsAreDistinctAndSurviveMovedLines() {
    List<String> before = fingerprints("flaw(1);\nflaw(1);");
    assertThat(before).hasSize(2).doesNotHaveDuplicates();
    assertThat(fingerprints("\n\n  flaw( 1 );\n\nflaw(1);")).isEqualTo(before);
  }

  private static List<String> fingerprints(String code) {
    Report report = Reports.of(Samples.flaws(SourceFile.of("A.java", code)), List.of(), List.of());
    return JsonParser.parseString(Reports.render(Format.GITLAB, report))
        .getAsJsonArray()
        .asList()
        .stream()
        .map(issue -> issue.getAsJsonObject().get("fingerprint").getAsString())
        .toList();
  }

  @Test
  void theSummaryCountsEverything() {
    Report report = Reports.ordinary();
    Summary summary =
        new Summary(
            9, 3, 4, report.gaps(), report.findings(), new Summary.Hidden(1, 2, 3), 1, List.of());
    assertThat(summary.lines(Palette.PLAIN))
        .containsExactly(
            "9 Java files seen: 3 analysed, 1 skipped, 1 skipped in part."
                + " Left out: 4 (tests, benchmarks, examples, excluded or ignored by git).",
            "2 findings: 1 error, 1 warning.",
            "Hidden: 1 suppressed, 2 in the baseline, 3 of low confidence (show with --pedantic).",
            "Fixed: 1 finding of the baseline; run 'tempaudit baseline' to update it.");
  }
}
