// rules: missing-cleanup, delete-on-exit
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

public class ThrowsAfterCreatingCase {
  static class ThrowsAfterCreating implements Closeable {
    private final Path file;
    private final OutputStream out;
    ThrowsAfterCreating() throws IOException {
      file = Files.createTempFile("spill", null); // want missing-cleanup:note
      out = Files.newOutputStream(file);
    }
    @Override
    public void close() throws IOException {
      try {
        out.close();
      } finally {
        Files.delete(file);
      }
    }
  }
}
