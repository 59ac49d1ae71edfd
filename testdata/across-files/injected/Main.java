// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package injected;

import java.io.File;
import java.io.IOException;

class Main {
  public static void main(String[] args) throws IOException {
    new Store(new File(System.getProperty("java.io.tmpdir"))).put(args[0]);
  }
}
