// rules: missing-cleanup, delete-on-exit
package subclassdeletes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

abstract class Stage {
  protected Path dir;
  void start() throws IOException {
    dir = Files.createTempDirectory("stage");
  }

  abstract void stop() throws IOException;
}
