package store;

import java.nio.file.Path;

public class Places {
  public static Path cache() {
    return Path.of(System.getProperty("java.io.tmpdir"), "cache.txt");
  }
}
