// rules: missing-cleanup, delete-on-exit
package subclassdeletes;

import java.io.IOException;
import java.nio.file.Files;

class LocalStage extends Stage {
  @Override
  void stop() throws IOException {
    Files.delete(dir);
  }
}
