// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package importedfile;

import importedfile.vfs.File;
import java.io.IOException;

class User {
  File virtual() {
    return File.createTempFile("part", null);
  }

  java.io.File real() throws IOException {
    return java.io.File.createTempFile("part", null); // want shared-permissions
  }
}
