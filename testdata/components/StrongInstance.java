// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;

public class StrongInstance {
  public File directory() throws NoSuchAlgorithmException {
    long n = SecureRandom.getInstanceStrong().nextLong();
    n = n == Long.MIN_VALUE ? 0 : Math.abs(n);
    File dir = new File(System.getProperty("java.io.tmpdir"), "job".concat(String.valueOf(n)));
    dir.mkdir(); // want shared-permissions
    return dir;
  }
}
