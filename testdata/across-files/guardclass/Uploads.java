// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package guardclass;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

public class Uploads {
  public Path create(String folder) throws IOException {
    Path root = Path.of(System.getProperty("java.io.tmpdir"));
    Path dir = root.resolve(folder);
    new Guard(root).check(dir);
    return Files.createTempFile(dir, "part", null);
  }
}
