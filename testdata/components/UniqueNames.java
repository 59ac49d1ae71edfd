// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;

public class UniqueNames {
  private static final String UID = UUID.randomUUID().toString().replace('-', '_');
  private static final AtomicInteger COUNTER = new AtomicInteger();
  public OutputStream open() throws IOException {
    return new FileOutputStream(new File(System.getProperty("java.io.tmpdir"), String.format("upload_%s_%08d.tmp", UID, COUNTER.getAndIncrement()))); // want shared-permissions
  }
}
