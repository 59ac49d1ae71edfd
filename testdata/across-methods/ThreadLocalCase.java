// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

public class ThreadLocalCase {
  private static final ThreadLocal<File> PER_THREAD = ThreadLocal.withInitial(() -> new File(System.getProperty("java.io.tmpdir"), "worker-" + Thread.currentThread().getName())); // want predictable-name
  OutputStream threadLocal() throws IOException {
    return new FileOutputStream(PER_THREAD.get());
  }
}
