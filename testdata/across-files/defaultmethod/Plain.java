// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package defaultmethod;

import java.io.IOException;
import java.nio.file.Files;

class Plain implements HasScratch {
  void save(byte[] data) throws IOException {
    Files.write(scratch().resolve("state"), data); // want predictable-name
  }
}
