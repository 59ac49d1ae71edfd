// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package staticimport;

import static staticimport.util.Dirs.*;

import java.io.IOException;
import java.nio.file.Files;

class Notes {
  void save(String text) throws IOException {
    Files.writeString(HOME.resolve("notes"), text);
    Files.writeString(SCRATCH.resolve("notes"), text); // want predictable-name
  }
}
