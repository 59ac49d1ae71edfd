package io.github.tempaudit.core.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.source.UsageException;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InventoryTest {
  private static final List<TempPath> PATHS = Reports.ordinary().paths();

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "HTML")
  void matchesItsSnapshot(InventoryFormat format) throws IOException {
    Reports.assertSnapshot(
        "inventory-" + format.id() + ".txt",
        format.render(Reports.ordinary(), Palette.PLAIN, false).text());
  }

  @Test
  void colourAddsNothingButColour() {
    String coloured = InventoryFormat.TEXT.render(Reports.ordinary(), Palette.ANSI, false).text();
    assertThat(coloured).contains("\u001b[1;31mflawed[permission-reset]\u001b[0m");
    assertThat(coloured.replaceAll("\u001b\\[[0-9;]*m", ""))
        .isEqualTo(InventoryFormat.TEXT.render(Reports.ordinary(), Palette.PLAIN, false).text());
  }

  @Test
  void theUndecidedIncludeThoseThatAreFlawedTooAndAllAreStillCounted() {
    JsonObject json =
        JsonParser.parseString(
                InventoryFormat.JSON.render(Reports.ordinary(), Palette.PLAIN, true).text())
            .getAsJsonObject();
    assertThat(json.getAsJsonArray("paths"))
        .map(path -> path.getAsJsonObject().get("kind").getAsString())
        .containsExactly("file", "directory");
    assertThat(json.getAsJsonObject("pathCounts").get("total").getAsInt()).isEqualTo(3);
  }

  @Test
  void theSummaryPointsToTheInventoryOnlyIfSomethingIsUndecided() {
    assertThat(summary(List.of(PATHS.get(0))).lines(Palette.PLAIN))
        .contains("1 temp path: 1 safe, 0 flawed, 0 undecided.");
    assertThat(summary(List.of(PATHS.get(0), PATHS.get(2))).lines(Palette.PLAIN))
        .contains("2 temp paths: 1 safe, 0 flawed, 1 undecided (tempaudit inventory --undecided).");
    assertThat(summary(List.of(PATHS.get(1))).lines(Palette.PLAIN))
        .contains(
            "1 temp path: 0 safe, 0 flawed, 1 flawed and undecided, 0 undecided"
                + " (tempaudit inventory --undecided).");
  }

  @Test
  void anEmptyInventorySaysSo() {
    assertThat(summary(List.of()).inventoryLines())
        .containsExactly("2 Java files seen: 1 analysed, 0 skipped.", "No temp paths.");
  }

  @Test
  void aFormatOfCheckAloneIsRefusedWithTheChoices() {
    assertThatThrownBy(() -> InventoryFormat.named("sarif"))
        .isInstanceOf(UsageException.class)
        .hasMessage("unknown format 'sarif'; use one of text, json, html");
  }

  private static Summary summary(List<TempPath> paths) {
    return new Summary(
        2, 1, 0, List.of(), List.of(), new Summary.Hidden(0, 0, 0), 0, List.of(), paths);
  }
}
