// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package nativeloader;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;

class Codec {
  static {
    try {
      load(Extractor.extract("/native/codec", new File(System.getProperty("codec.dir", System.getProperty("java.io.tmpdir"))).getAbsolutePath()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void load(File library) {
    System.load(library.getAbsolutePath()); // want untrusted-load
  }
}
