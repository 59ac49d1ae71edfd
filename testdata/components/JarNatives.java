// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.UUID;

public class JarNatives {
  private static File temporaryDir;
  public static void load(String name, InputStream in) throws IOException {
    if (temporaryDir == null) {
      temporaryDir = directory("natives");
    }
    File library = new File(temporaryDir, name);
    Files.copy(in, library.toPath(), REPLACE_EXISTING);
    System.load(library.getAbsolutePath());
  }

  private static File directory(String prefix) throws IOException {
    File dir = new File(System.getProperty("java.io.tmpdir"), prefix + UUID.randomUUID());
    if (!dir.mkdir()) { // want shared-permissions
      throw new IOException("cannot create " + dir);
    }
    return dir;
  }
}
