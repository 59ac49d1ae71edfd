// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package sinkinterface;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

class CopyingSink implements Sink {
  @Override
  public void write(InputStream in, Path target) throws IOException {
    Files.copy(in, target, REPLACE_EXISTING); // want permission-reset
  }
}
