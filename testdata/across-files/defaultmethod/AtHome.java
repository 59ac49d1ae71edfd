// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package defaultmethod;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

final class AtHome implements HasScratch {
  @Override
  public Path scratch() {
    return Path.of(System.getProperty("user.home"));
  }

  void save(byte[] data) throws IOException {
    Files.write(scratch().resolve("state"), data);
  }
}
