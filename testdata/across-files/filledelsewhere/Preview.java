// rules: missing-cleanup, delete-on-exit
package filledelsewhere;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

class Preview {
  void show() throws IOException {
    File dir = Files.createTempDirectory("preview").toFile(); // want missing-cleanup
    try {
      Pages.render(dir);
    } finally {
      dir.delete();
    }
  }
}
