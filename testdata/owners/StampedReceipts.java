package stampedreceipts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The folder is used again, but the file's name comes from the clock: each call leaves one more. */
class StampedReceipts {
  public long measure(String receipt) throws IOException {
    Path folder = Files.createDirectories(Path.of(System.getProperty("java.io.tmpdir"), "till")); // want predictable-name
    Path copy = folder.resolve("receipt-" + System.currentTimeMillis());
    Files.writeString(copy, receipt); // want missing-cleanup
    return Files.size(copy);
  }
}
