// rules: missing-cleanup, delete-on-exit
package factorycallers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

public final class Temps {
  public static File create(String suffix) throws IOException {
    return Files.createTempFile("shop", suffix).toFile();
  }
}
