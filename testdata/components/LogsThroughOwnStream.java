// rules: missing-cleanup, delete-on-exit
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;

public class LogsThroughOwnStream implements Closeable {
  private final PrintWriter out;
  public LogsThroughOwnStream() throws IOException {
    out = new PrintWriter(File.createTempFile("trace", null)); // want missing-cleanup
  }

  @Override
  public void close() {
    out.close();
  }
}
