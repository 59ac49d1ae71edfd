// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package injected;

import java.io.File;
import java.io.FileWriter;
import java.io.IOException;
import java.io.Writer;

class Store {
  private final File base;
  Store(File base) {
    this.base = base;
  }

  void put(String text) throws IOException {
    try (Writer out = new FileWriter(new File(base, "store.txt"))) { // want predictable-name
      out.write(text);
    }
  }
}
