// rules: missing-cleanup, delete-on-exit
package exithelper;

import java.io.File;
import java.io.IOException;

final class Temps {
  static File untilExit() throws IOException {
    File file = File.createTempFile("shop", null);
    file.deleteOnExit();
    return file;
  }
}
