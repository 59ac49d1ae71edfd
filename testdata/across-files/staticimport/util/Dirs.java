// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package staticimport.util;

import java.nio.file.Path;
import java.nio.file.Paths;

public final class Dirs {
  public static final Path SCRATCH;
  public static final Path HOME;
  static {
    SCRATCH = Paths.get(System.getProperty("java.io.tmpdir"));
    HOME = Paths.get(System.getProperty("user.home"));
  }
}
