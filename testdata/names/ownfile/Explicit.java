// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package ownfile;

import java.io.File;
import java.io.IOException;

class Explicit {
  Object importBeatsPackage() throws IOException {
    return File.createTempFile("part", null); // want shared-permissions
  }
}
