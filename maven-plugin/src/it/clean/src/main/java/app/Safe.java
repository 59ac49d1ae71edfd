package app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

public class Safe {
  public void spool(byte[] data) throws IOException {
    Path file = Files.createTempFile("spool", ".bin");
    try {
      Files.write(file, data);
    } finally {
      Files.delete(file);
    }
  }

  /** Safe only with a recent Guava, which the build must find among the dependencies. */
  public java.io.File workspace() {
    return com.google.common.io.Files.createTempDir();
  }
}
