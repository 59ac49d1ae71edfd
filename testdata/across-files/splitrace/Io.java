// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package splitrace;

import java.io.File;
import java.io.IOException;

final class Io {
  static void remove(File file) throws IOException {
    if (file.exists() && !file.delete()) {
      throw new IOException("cannot delete " + file);
    }
  }

  static File directory(File dir) throws IOException {
    if (!dir.isDirectory() && !dir.mkdirs()) { // want recreate-race
      throw new IOException("cannot create " + dir);
    }
    return dir;
  }
}
