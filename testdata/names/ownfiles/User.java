// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package ownfiles;

import java.nio.file.*;

class User {
  void samePackageBeatsWildcard(byte[] data) {
    Files.write(Path.of(System.getProperty("java.io.tmpdir"), "state"), data);
  }
}
