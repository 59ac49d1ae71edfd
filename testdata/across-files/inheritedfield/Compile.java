// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package inheritedfield;

import java.io.File;

class Compile extends LocalTask {
  void run() {
    new File(workDir, "classes").mkdirs(); // want predictable-name
  }
}
