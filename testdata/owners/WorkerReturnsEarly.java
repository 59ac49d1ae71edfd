package reports.workerreturnsearly;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

public class WorkerReturnsEarly {
  // The worker has the last word on the file, and leaves it when the size is wrong.
  public void install(InputStream level, Path home) throws IOException {
    Path part = Files.createTempFile("level", ".zip"); // want missing-cleanup
    new Thread(() -> {
      try {
        try (OutputStream out = Files.newOutputStream(part)) {
          level.transferTo(out);
        }
        if (Files.size(part) < 22) {
          return;
        }
        Files.move(part, home);
      } catch (IOException e) {
        part.toFile().delete();
      }
    }).start();
  }
}
