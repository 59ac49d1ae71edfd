package recent;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

public class Spool {
  long measure(byte[] data) throws IOException {
    Path file = Files.createTempFile("size", ".bin");
    Files.write(file, data);
    return Files.size(file);
  }

  public Path receive(InputStream body) throws IOException {
    Path file = Files.createTempFile("upload", ".bin");
    try {
      Files.copy(body, file, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      Files.delete(file);
      throw e;
    }
    return file;
  }
}
