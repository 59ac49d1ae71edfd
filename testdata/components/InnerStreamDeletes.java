// rules: missing-cleanup, delete-on-exit
import java.io.File;
import java.io.IOException;
import java.io.InputStream;

public class InnerStreamDeletes {
  private File spool;
  public InputStream open() throws IOException {
    spool = File.createTempFile("spool", null);
    return new Cursor();
  }

  private class Cursor extends InputStream {
    @Override
    public int read() {
      return -1;
    }
    @Override
    public void close() {
      spool.delete();
    }
  }
}
