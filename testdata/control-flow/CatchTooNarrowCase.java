// rules: missing-cleanup, delete-on-exit
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

public class CatchTooNarrowCase {
  Path catchTooNarrow(Path source) throws IOException {
    Path file = Files.createTempFile("copy", null); // want missing-cleanup:note
    try {
      Files.write(file, Files.readAllBytes(source));
    } catch (NoSuchFileException e) {
      Files.delete(file);
      throw e;
    }
    return file;
  }
}
