// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.FileWriter;
import java.io.IOException;
import java.io.Writer;

public class DeletesThenWrites {
  public void dump(String text) throws IOException {
    File file = new File(System.getProperty("java.io.tmpdir"), "last-request.xml"); // want predictable-name
    if (file.exists()) {
      file.delete();
    }
    try (Writer out = new FileWriter(file)) {
      out.write(text);
    }
  }
}
