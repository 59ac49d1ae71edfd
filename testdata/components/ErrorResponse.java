// rules: missing-cleanup, delete-on-exit
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

public class ErrorResponse {
  public int upload(InputStream in, long limit) throws IOException {
    Path file = Files.createTempFile("upload", null); // want missing-cleanup
    try (OutputStream out = Files.newOutputStream(file)) {
      if (in.transferTo(out) > limit) {
        return 413;
      }
    }
    Files.delete(file);
    return 200;
  }
}
