// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;

public class IdentityHash {
  public File directory() {
    File dir = new File(System.getProperty("java.io.tmpdir"), "job" + System.identityHashCode(this)); // want predictable-name
    dir.mkdirs();
    return dir;
  }
}
