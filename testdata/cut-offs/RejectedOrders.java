package rejectedorders;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The condition decides whether the file is made. Once it is, no route deletes it. */
class RejectedOrders {
  public int quantity(String format, String order) throws IOException {
    try {
      return Integer.parseInt(order);
    } catch (NumberFormatException bad) {
      if (!"plain".equals(format) && order != null) {
        Path dump = Files.createTempFile("order", ".txt"); // want missing-cleanup
        Files.writeString(dump, order);
      }
      throw new IOException("bad order", bad);
    }
  }
}
