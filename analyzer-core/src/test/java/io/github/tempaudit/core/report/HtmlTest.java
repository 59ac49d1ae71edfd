package io.github.tempaudit.core.report;

import static io.github.tempaudit.core.support.Samples.step;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.report.Listings.Line;
import io.github.tempaudit.core.report.Listings.Listing;
import io.github.tempaudit.core.report.Listings.Mark;
import io.github.tempaudit.core.report.Listings.Piece;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.support.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What goes into the page. What a browser makes of it is tested by .ci/page. */
class HtmlTest {
  /** The pages are also stored, for the browser's tests. */
  @Test
  void theSameReportGivesTheSamePage() throws IOException {
    Map<String, String> pages = samplePages();
    assertThat(samplePages()).isEqualTo(pages);
    for (Map.Entry<String, String> page : pages.entrySet()) {
      AtomicFile.write(Path.of("target/pages", page.getKey() + ".html"), page.getValue());
    }
  }

  private static Map<String, String> samplePages() {
    return Map.of(
        "check", Reports.render(Format.HTML, Reports.ordinary()),
        "inventory", InventoryFormat.HTML.render(Reports.ordinary(), Palette.PLAIN, false).text(),
        "markup", Reports.render(Format.HTML, Reports.saying("<img src=x onerror=alert(1)>")));
  }

  @Test
  void scannedTextAddsNoMarkupAndFillsNoSlot() {
    String text = "</script><!--<img src=x>{{script}}$0\\";
    assertThat(markup(Reports.render(Format.HTML, Reports.saying(text))))
        .isEqualTo(markup(Reports.render(Format.HTML, Reports.saying("plain"))));
  }

  private static long markup(String page) {
    return page.chars().filter(c -> c == '<').count();
  }

  @Test
  void aLineIsHighlightedByWhatCameBeforeIt() {
    SourceFile file = SourceFile.of("A.java", "/*\n\n\nint */ return\tf(\"if\");");
    Step call = step(file, "f(\"if\")", "here");

    List<Line> lines = new Listings().of(List.of(call), call::equals).get(0).lines();

    assertThat(lines).map(Line::number).containsExactly(3, 4);
    assertThat(lines.get(1).pieces())
        .containsExactly(
            new Piece("int */", "comment", null),
            new Piece(" ", null, null),
            new Piece("return", "keyword", null),
            new Piece("    ", null, null),
            new Piece("f(", null, Mark.PRIMARY),
            new Piece("\"if\"", "literal", Mark.PRIMARY),
            new Piece(")", null, Mark.PRIMARY),
            new Piece(";", null, null));
  }

  @Test
  void theListingsKeepTheOrderOfTheSteps() {
    SourceFile file = SourceFile.of("A.java", "c();\n\n\n\na();\nb();");
    SourceFile other = SourceFile.of("B.java", "\n\nd();");
    List<Step> steps =
        List.of(
            step(file, "a()", "a"),
            step(file, "b()", "b"),
            step(file, "c()", "c"),
            step(other, "d()", "d"));

    assertThat(new Listings().of(steps, steps.get(0)::equals))
        .map(listing -> listing.file() + " " + labels(listing))
        .containsExactly("A.java ab", "A.java c", "B.java d");
  }

  @Test
  void eachStepOfALongLineIsShownWithItsSurroundings() {
    SourceFile file =
        SourceFile.of("A.java", "x(); ".repeat(900) + "a(); " + "x(); ".repeat(900) + "b();");
    List<Step> steps = List.of(step(file, "a()", "a"), step(file, "b()", "b"));

    List<Listing> listings = new Listings().of(steps, steps.get(0)::equals);

    assertThat(listings).map(HtmlTest::marked).containsExactly("a()", "b()");
    assertThat(listings.get(0).lines().get(0).pieces().stream().map(Piece::text).collect(joining()))
        .startsWith("…")
        .endsWith("…")
        .hasSizeLessThan(300);
  }

  @Property(seed = "7", tries = 200)
  void anySpanOfAnyTextGetsItsLabel(@ForAll String text, @ForAll int from, @ForAll int length) {
    SourceFile file = SourceFile.of("A.java", text + " \r\n\t\"" + text.repeat(9) + "\r'\\");
    int start = Math.floorMod(from, file.text().length() + 1);
    int end = start + Math.floorMod(length, file.text().length() - start + 1);
    Step step = new Step(new Span(file, start, end), "the label");

    assertThat(new Listings().of(List.of(step), step::equals))
        .map(HtmlTest::labels)
        .containsExactly("the label");
  }

  private static String labels(Listing listing) {
    return listing.lines().stream()
        .flatMap(line -> line.labels().stream())
        .map(Listings.Label::text)
        .collect(joining());
  }

  private static String marked(Listing listing) {
    return listing.lines().stream()
        .flatMap(line -> line.pieces().stream())
        .filter(piece -> piece.mark() != null)
        .map(Piece::text)
        .collect(joining());
  }
}
