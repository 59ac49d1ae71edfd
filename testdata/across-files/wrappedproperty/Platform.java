// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package wrappedproperty;

import java.io.File;

final class Platform {
  private static final File TEMP = findTemp();
  static File temp() {
    return TEMP;
  }

  private static File findTemp() {
    File dir = toDirectory(Props.get("engine.scratch", null));
    if (dir != null) {
      return dir;
    }
    return toDirectory(Props.get("java.io.tmpdir", null));
  }

  private static File toDirectory(String path) {
    if (path == null) {
      return null;
    }
    File dir = new File(path);
    dir.mkdirs();
    return dir.isDirectory() ? dir.getAbsoluteFile() : null;
  }
}
