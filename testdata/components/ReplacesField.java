// rules: missing-cleanup, delete-on-exit
import java.io.Closeable;
import java.io.File;
import java.io.IOException;

public class ReplacesField implements Closeable {
  private File current;
  public void roll() throws IOException {
    File old = current;
    current = File.createTempFile("segment", null);
    if (old != null) {
      old.delete();
    }
  }

  @Override
  public void close() {
    current.delete();
  }
}
