// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package defaultmethod;

import java.nio.file.Path;

interface HasScratch {
  default Path scratch() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }
}
