// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package twomodules;

import java.io.File;

class Agent {
  void open() {
    new File(Dirs.base(), "store").mkdirs(); // want predictable-name
  }
}
