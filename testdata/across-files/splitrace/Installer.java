// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package splitrace;

import java.io.File;
import java.io.IOException;

class Installer {
  File stage() throws IOException {
    File dir = File.createTempFile("stage", "");
    Io.remove(dir);
    return Io.directory(dir);
  }
}
