package app;

import java.nio.file.Files;
import java.nio.file.Path;

public class Uploads {
  public void store(byte[] data) throws java.io.IOException {
    Files.write(Path.of(System.getProperty("java.io.tmpdir"), "upload.bin"), data);
  }
}
