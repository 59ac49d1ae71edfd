// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.util.UUID;

public class CacheDirectory {
  private static File cacheDir;
  public static synchronized File get() {
    if (cacheDir == null) {
      String base = System.getProperty("engine.cache");
      if (base == null) {
        base = System.getProperty("java.io.tmpdir") + File.separator + ".engine"; // want predictable-name
      }
      File dir = new File(base + "/cache-" + UUID.randomUUID());
      if (!dir.mkdirs()) {
        throw new IllegalStateException("cannot create " + dir);
      }
      cacheDir = dir;
    }
    return cacheDir;
  }
}
