// rules: dir-escape
import java.io.File;
import java.io.IOException;

public class ParentsWalkedCase {
  public File parentsWalked(String folder) throws IOException {
    File root = new File(System.getProperty("java.io.tmpdir")).getCanonicalFile();
    File dir = new File(root, folder).getCanonicalFile();
    for (File up = dir; up != null; up = up.getParentFile()) {
      if (up.equals(root)) {
        return File.createTempFile("part", null, dir);
      }
    }
    throw new IOException(folder);
  }
}
