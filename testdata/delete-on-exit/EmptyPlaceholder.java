// rules: missing-cleanup
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

/** Deletion at exit works on a directory that stays empty, whenever the field gets it. */
public class EmptyPlaceholder {
  private File empty;
  private File used;

  public void open() throws IOException {
    File first = Files.createTempDirectory("empty").toFile();
    first.deleteOnExit();
    empty = first;
    File second = Files.createTempDirectory("used").toFile(); // want missing-cleanup
    second.deleteOnExit();
    used = second;
  }

  public boolean isOpen() {
    return empty.exists();
  }

  public void save(byte[] data) throws IOException {
    Files.write(new File(used, "data").toPath(), data);
  }
}
