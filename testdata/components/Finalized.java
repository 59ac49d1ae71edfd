// rules: missing-cleanup, delete-on-exit
import java.io.File;
import java.io.IOException;

public class Finalized {
  private final File file;
  public Finalized() throws IOException {
    file = File.createTempFile("body", null);
  }

  @Override
  protected void finalize() {
    file.delete();
  }
}
