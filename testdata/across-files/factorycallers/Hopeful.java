// rules: missing-cleanup, delete-on-exit
package factorycallers;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;

class Hopeful {
  void send(OutputStream out) throws IOException {
    File file = Temps.create(".bin"); // want missing-cleanup:note
    Files.copy(file.toPath(), out);
    file.delete();
  }
}
