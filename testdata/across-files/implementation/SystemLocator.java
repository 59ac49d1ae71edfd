// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package implementation;

import java.io.File;

class SystemLocator implements Locator {
  @Override
  public File scratch() {
    return new File(System.getProperty("java.io.tmpdir"));
  }
}
