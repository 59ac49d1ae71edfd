package seatingchart;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The callees only append text. However long they run, none of them can delete the file. */
class SeatingChart {
  public void draw() throws IOException {
    Path chart = Files.createTempFile("seats", ".txt"); // want missing-cleanup
    Files.writeString(chart, "");
    venue(chart, "v");
  }

  private void venue(Path chart, String at) throws IOException {
    hall(chart, at + "/hall1");
    hall(chart, at + "/hall2");
    hall(chart, at + "/hall3");
    hall(chart, at + "/hall4");
    hall(chart, at + "/hall5");
  }

  private void hall(Path chart, String at) throws IOException {
    tier(chart, at + "/tier1");
    tier(chart, at + "/tier2");
    tier(chart, at + "/tier3");
    tier(chart, at + "/tier4");
    tier(chart, at + "/tier5");
  }

  private void tier(Path chart, String at) throws IOException {
    block(chart, at + "/block1");
    block(chart, at + "/block2");
    block(chart, at + "/block3");
    block(chart, at + "/block4");
    block(chart, at + "/block5");
  }

  private void block(Path chart, String at) throws IOException {
    row(chart, at + "/row1");
    row(chart, at + "/row2");
    row(chart, at + "/row3");
    row(chart, at + "/row4");
    row(chart, at + "/row5");
  }

  private void row(Path chart, String at) throws IOException {
    seat(chart, at + "/seat1");
    seat(chart, at + "/seat2");
    seat(chart, at + "/seat3");
    seat(chart, at + "/seat4");
    seat(chart, at + "/seat5");
  }

  private void seat(Path chart, String at) throws IOException {
    Files.writeString(chart, at + "\n", java.nio.file.StandardOpenOption.APPEND);
  }
}
