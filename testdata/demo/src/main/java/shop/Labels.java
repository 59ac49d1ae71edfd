package shop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Prints shipping labels. */
public class Labels {
  public boolean print(byte[] label) throws IOException, InterruptedException {
    Path page = Files.createTempFile("label", ".pdf");
    Files.write(page, label);
    if (new ProcessBuilder("lp", page.toString()).start().waitFor() != 0) {
      return false;
    }
    Files.delete(page);
    return true;
  }
}
