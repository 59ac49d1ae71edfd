// rules: missing-cleanup, delete-on-exit
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

public class FlagSetTooEarlyCase {
  void flagSetTooEarly(Path target, byte[] data) throws IOException {
    Path part = Files.createTempFile("part", null); // want missing-cleanup:note
    boolean moved = false;
    try {
      Files.write(part, data);
      moved = true;
      Files.move(part, target);
    } finally {
      if (!moved) {
        Files.delete(part);
      }
    }
  }
}
