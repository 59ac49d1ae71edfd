// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package wildcardstatic;

import static java.lang.System.*;
import static java.nio.file.Files.*;
import static java.nio.file.Paths.get;

import java.io.IOException;
import java.nio.file.Path;

class Notes {
  void save(byte[] data) throws IOException {
    write(get(getProperty("java.io.tmpdir"), "notes"), data); // want predictable-name
  }

  Path safe() throws IOException {
    return createTempFile("notes", null);
  }
}
