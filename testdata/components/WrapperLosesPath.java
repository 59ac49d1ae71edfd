// rules: missing-cleanup, delete-on-exit
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;

public class WrapperLosesPath {
  public static final class Response {
    final InputStream body;
    Response(InputStream body) {
      this.body = body;
    }
  }

  public Response respond() throws IOException {
    return new Response(Files.newInputStream(Files.createTempFile("body", null))); // want missing-cleanup
  }
}
