// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.util.UUID;

public class IdField {
  private final UUID id = UUID.randomUUID();
  public File directory() {
    File dir = new File(System.getProperty("java.io.tmpdir"), "job-" + id);
    dir.mkdirs(); // want shared-permissions
    return dir;
  }
}
