// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package sinkinterface;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

class Receiver {
  Path receive(Sink sink, InputStream in) throws IOException {
    Path file = Files.createTempFile("body", null);
    sink.write(in, file);
    return file;
  }
}
