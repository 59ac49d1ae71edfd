// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;

public class ResourceExtractor {
  private final File target;
  public ResourceExtractor() throws IOException {
    target = Files.createTempFile("model", ".bin").toFile();
  }

  public void extract(String resource) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(resource)) {
      Files.copy(in, target.toPath(), REPLACE_EXISTING); // want permission-reset
    }
  }
}
