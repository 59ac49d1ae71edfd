// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package platformclass;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

class Secrets {
  File create() throws IOException {
    if (Os.current() == Os.WINDOWS) {
      return File.createTempFile("key", null);
    }
    return Files.createTempFile("key", null).toFile();
  }
}
