// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;

public class SweepsOldFiles {
  public void sweep() {
    File[] stale = new File(System.getProperty("java.io.tmpdir")).listFiles((dir, name) -> name.startsWith("shop-") && name.endsWith(".tmp"));
    for (File file : stale) {
      file.delete();
    }
  }
}
