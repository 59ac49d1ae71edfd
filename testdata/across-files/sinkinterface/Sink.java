// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package sinkinterface;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

interface Sink {
  void write(InputStream in, Path target) throws IOException;
}
