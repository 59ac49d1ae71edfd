// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.IOException;

public class MultipartConfig {
  private final String location;
  private final File contextDir;
  public MultipartConfig(String location, File contextDir) {
    this.location = location;
    this.contextDir = contextDir == null ? new File(System.getProperty("java.io.tmpdir")) : contextDir;
  }

  public File partFile() throws IOException {
    File parent = location == null || location.isEmpty() ? contextDir : new File(location);
    return File.createTempFile("part", "", parent); // want shared-permissions
  }
}
