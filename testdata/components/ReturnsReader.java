// rules: missing-cleanup, delete-on-exit
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;

public class ReturnsReader {
  public Reader buffered(String text) throws IOException {
    Path file = Files.createTempFile("text", null); // want missing-cleanup
    Files.writeString(file, text);
    return Files.newBufferedReader(file);
  }
}
