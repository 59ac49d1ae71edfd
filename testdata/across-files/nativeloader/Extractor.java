// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package nativeloader;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

class Extractor {
  static File extract(String resource, String folder) throws IOException {
    File target = new File(folder, "codec-2.1-" + System.mapLibraryName("codec"));
    if (target.exists() && target.length() > 0) {
      return target;
    }
    try (InputStream in = Extractor.class.getResourceAsStream(resource); OutputStream out = new FileOutputStream(target)) {
      in.transferTo(out);
    }
    return target;
  }
}
