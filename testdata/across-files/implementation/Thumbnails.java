// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package implementation;

import java.io.File;

class Thumbnails {
  boolean prepare(Locator locator) {
    return new File(locator.scratch(), "thumbnails").mkdirs(); // want predictable-name
  }
}
