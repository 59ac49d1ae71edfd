// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package twopackages.durable;

import java.io.File;

class Store {
  void open() {
    new File(Dirs.base(), "store").mkdirs();
  }
}
