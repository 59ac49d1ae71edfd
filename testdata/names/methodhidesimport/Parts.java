// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package methodhidesimport;

import static java.io.File.createTempFile;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

class Parts {
  static File createTempFile(String prefix, String suffix) throws IOException {
    return Files.createTempFile(prefix, suffix).toFile();
  }

  File next() throws IOException {
    return createTempFile("part", ".bin");
  }
}
