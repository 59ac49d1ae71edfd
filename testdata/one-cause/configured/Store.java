package configured;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

/** Its names are fine in any directory but a shared one, so the caller's choice is to blame. */
class Store {
  private final File home;

  Store(File home) {
    this.home = home;
  }

  void save(byte[] data) throws IOException {
    Files.write(new File(home, "journal").toPath(), data);
    Files.write(new File(home, "index").toPath(), data);
  }
}
