// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package templatemethod;

import java.io.File;

class QuickExporter extends Exporter {
  @Override
  protected File directory() {
    return new File(System.getProperty("java.io.tmpdir"));
  }
}
