// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package setter;

import java.io.File;
import java.io.IOException;

class Spooler {
  private File directory = new File("spool");
  void setDirectory(File directory) {
    this.directory = directory;
  }

  File next() throws IOException {
    return File.createTempFile("job", null, directory); // want shared-permissions
  }
}
