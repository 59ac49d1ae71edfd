package reports.bodyhandlereturned;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

// The caller gets a Body, which can only be read: it cannot learn the path or have it deleted.
public class BodyHandleReturned {
  public interface Body {
    InputStream open() throws IOException;
  }

  private static final class Spooled implements Body {
    private final Path file;

    Spooled(Path file) {
      this.file = file;
    }

    @Override
    public InputStream open() throws IOException {
      return Files.newInputStream(file);
    }
  }

  public static Body spool(byte[] content) throws IOException {
    Path file = Files.createTempFile("body", null); // want missing-cleanup
    try {
      Files.write(file, content);
    } catch (IOException e) {
      Files.delete(file);
      throw e;
    }
    return new Spooled(file);
  }
}
