// rules: missing-cleanup, delete-on-exit
package factorycallers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

class Careless {
  long size(byte[] data) throws IOException {
    File file = Temps.create(".bin"); // want missing-cleanup
    Files.write(file.toPath(), data);
    return file.length();
  }
}
