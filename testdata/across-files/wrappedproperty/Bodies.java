// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package wrappedproperty;

import java.io.File;
import java.io.IOException;

class Bodies {
  File spill() throws IOException {
    return File.createTempFile("body", null, Platform.temp()); // want shared-permissions
  }
}
