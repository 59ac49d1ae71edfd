package reports.exitlistandcleaner;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;

// The name stays in the JVM's list after release() has deleted the file, once for each request.
public class ExitListAndCleaner {
  private final File spill;

  private ExitListAndCleaner(File spill) {
    this.spill = spill;
  }

  public static ExitListAndCleaner forRequest(InputStream body) throws IOException {
    File spill = Files.createTempFile("request", null).toFile(); // want delete-on-exit
    spill.deleteOnExit();
    try (OutputStream out = new FileOutputStream(spill)) {
      body.transferTo(out);
    }
    return new ExitListAndCleaner(spill);
  }

  public void release() {
    spill.delete();
  }
}
