import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

class Datasets {
  private Path local(Path stored) throws IOException {
    if (Files.isReadable(stored)) {
      return stored;
    }
    return Files.createTempFile("copy", null);
  }

  public long size(Path stored) throws IOException {
    return local(stored).toFile().length();
  }
}
