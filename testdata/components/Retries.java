// rules: missing-cleanup, delete-on-exit
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

public class Retries {
  public void send(byte[] data, OutputStream out) throws IOException {
    for (int attempt = 0; ; attempt++) {
      Path file = Files.createTempFile("body", null); // want missing-cleanup:note
      try {
        Files.write(file, data);
        Files.copy(file, out);
        Files.delete(file);
        return;
      } catch (IOException e) {
        if (attempt == 3) {
          throw e;
        }
      }
    }
  }
}
