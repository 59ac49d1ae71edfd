// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Random;

public class RawRandomSuffix {
  private static final Random RANDOM = new Random();
  public static File unusedName(String prefix, File parentDir) {
    String parent = parentDir == null ? System.getProperty("java.io.tmpdir") : parentDir.getPath();
    java.text.DecimalFormat format = new java.text.DecimalFormat("#####");
    File result;
    synchronized (RANDOM) {
      do {
        result = new File(parent, prefix + format.format(Math.abs(RANDOM.nextInt()))); // want predictable-name
      } while (result.exists());
    }
    return result;
  }

  public OutputStream open() throws IOException {
    return new FileOutputStream(unusedName("jar", null));
  }
}
