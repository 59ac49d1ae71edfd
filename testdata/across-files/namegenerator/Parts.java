// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package namegenerator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

class Parts {
  Path strong() throws IOException {
    return Files.createDirectories(Path.of(System.getProperty("java.io.tmpdir"), Ids.next())); // want shared-permissions
  }

  Path weak() throws IOException {
    return Files.createDirectories(Path.of(System.getProperty("java.io.tmpdir"), Ids.randomUuid())); // want predictable-name
  }
}
