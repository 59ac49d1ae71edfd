// rules: shared-permissions
import java.io.File;
import java.io.IOException;

public class NeverSetCase {
  public static class NeverSet {
    private File dir;

    public void setDir(File dir) {
      this.dir = dir;
    }

    public File next() throws IOException {
      return File.createTempFile("part", null, dir); // want shared-permissions
    }
  }

  static class Other {
    private File dir;

    void open() {
      dir = new File("data");
    }
  }
}
