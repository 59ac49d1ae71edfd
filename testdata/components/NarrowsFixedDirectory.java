// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;

public class NarrowsFixedDirectory {
  public File home() {
    File dir = new File(System.getProperty("java.io.tmpdir"), "agent-" + System.getProperty("user.name")); // want predictable-name
    dir.mkdirs();
    dir.setReadable(false, false);
    dir.setReadable(true, true);
    return dir;
  }
}
