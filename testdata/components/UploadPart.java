// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.IOException;

public class UploadPart {
  public static String baseDirectory;
  protected String base() {
    return baseDirectory;
  }

  public File tempFile() throws IOException {
    File file;
    if (base() == null) {
      file = File.createTempFile("upload", ".tmp"); // want shared-permissions
    } else {
      file = File.createTempFile("upload", ".tmp", new File(base()));
    }
    return file;
  }
}
