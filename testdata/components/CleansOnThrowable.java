// rules: missing-cleanup, delete-on-exit
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

public class CleansOnThrowable {
  public Path spool(InputStream in) throws IOException {
    Path file = Files.createTempFile("body", null);
    Throwable failure = null;
    try (OutputStream out = Files.newOutputStream(file)) {
      in.transferTo(out);
    } catch (Throwable t) {
      failure = t;
      throw t;
    } finally {
      if (failure != null) {
        Files.deleteIfExists(file);
      }
    }
    return file;
  }
}
