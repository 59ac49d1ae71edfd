// rules: missing-cleanup, delete-on-exit
import java.io.Closeable;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

public class QuietClose {
  public void send(byte[] data) throws IOException {
    File file = null;
    OutputStream out = null;
    try {
      file = File.createTempFile("body", null);
      out = new FileOutputStream(file);
      out.write(data);
    } finally {
      closeQuietly(out);
      if (file != null) {
        file.delete();
      }
    }
  }

  private static void closeQuietly(Closeable stream) {
    try {
      if (stream != null) {
        stream.close();
      }
    } catch (IOException ignored) {
      return;
    }
  }
}
