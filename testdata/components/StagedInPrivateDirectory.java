// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

public class StagedInPrivateDirectory {
  public File stage(String name, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("stage");
    File file = new File(dir.toFile(), name);
    if (!file.getParentFile().exists() && !file.getParentFile().mkdirs()) {
      throw new IOException("cannot create " + file.getParent());
    }
    file.createNewFile();
    Files.copy(in, file.toPath(), REPLACE_EXISTING);
    file.setExecutable(true, false);
    return file;
  }
}
