// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package setter;

import java.io.File;

class Boot {
  void configure(Spooler spooler) {
    spooler.setDirectory(new File(System.getProperty("java.io.tmpdir")));
  }
}
