// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

public class Cloner {
  public interface Git {
    void cloneInto(File directory);
  }

  public File checkOut(Git git) throws IOException {
    File dir = Files.createTempFile("repo", "").toFile();
    if (!dir.delete()) {
      throw new IOException("cannot delete " + dir);
    }
    git.cloneInto(dir); // want recreate-race
    return dir;
  }
}
