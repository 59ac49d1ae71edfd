// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package templatemethod;

import java.io.File;
import java.io.IOException;

abstract class Exporter {
  protected abstract File directory();
  File export() throws IOException {
    return File.createTempFile("export", null, directory()); // want shared-permissions
  }
}
