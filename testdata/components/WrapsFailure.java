// rules: missing-cleanup, delete-on-exit
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

public class WrapsFailure {
  public Path spool(InputStream in) {
    Path file = null;
    try {
      file = Files.createTempFile("body", null); // want missing-cleanup:note
      try (OutputStream out = Files.newOutputStream(file)) {
        in.transferTo(out);
      }
      return file;
    } catch (IOException e) {
      throw new IllegalStateException("cannot spool to " + file, e);
    }
  }
}
