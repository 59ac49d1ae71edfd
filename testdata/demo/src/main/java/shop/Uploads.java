package shop;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Takes in the documents that customers send. */
public class Uploads {
  /** Spools a request's body. The caller deletes the file. */
  public Path receive(InputStream body) throws IOException {
    Path file = Files.createTempFile("upload", ".bin");
    try {
      Files.copy(body, file, REPLACE_EXISTING);
      return file;
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(file);
      throw e;
    }
  }
}
