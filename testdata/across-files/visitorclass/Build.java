// rules: missing-cleanup, delete-on-exit
package visitorclass;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

class Build {
  void run(byte[] data) throws IOException {
    Path dir = null;
    try {
      dir = Files.createTempDirectory("build");
      Files.write(dir.resolve("input"), data);
    } finally {
      Eraser.erase(dir);
    }
  }
}
