// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package threehops.app;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import threehops.config.Settings;

class Cache {
  private final Settings settings;
  Cache(Settings settings) {
    this.settings = settings;
  }

  OutputStream open() throws IOException {
    return new FileOutputStream(new File(settings.getBase(), "cache.bin")); // want predictable-name
  }
}
