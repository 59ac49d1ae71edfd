// rules: missing-cleanup, delete-on-exit
package factorycallers;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;

class Careful {
  void send(OutputStream out) throws IOException {
    File file = Temps.create(".bin");
    try {
      Files.copy(file.toPath(), out);
    } finally {
      file.delete();
    }
  }
}
