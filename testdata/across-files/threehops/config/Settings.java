// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package threehops.config;

import java.io.File;
import threehops.env.Env;

public class Settings {
  private final File base = new File(Env.temp());
  public File getBase() {
    return base;
  }
}
