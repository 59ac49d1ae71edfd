// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.IOException;

public class WebAppUnpacker {
  private File tempDirectory;
  private final int port;
  public WebAppUnpacker(int port) {
    this.port = port;
  }

  public void resolve(File configured, boolean persist) throws IOException {
    if (configured != null && configured.isDirectory() && configured.canWrite()) {
      make(configured, persist);
      return;
    }
    make(new File(System.getProperty("java.io.tmpdir")), persist);
  }

  private void make(File parent, boolean persist) throws IOException {
    String name = "server-" + port;
    File dir;
    if (persist) {
      dir = new File(parent, name); // want predictable-name
    } else {
      dir = File.createTempFile(name, ".dir", parent);
      dir.delete();
      dir.mkdirs(); // want recreate-race
    }
    configure(dir);
    tempDirectory = dir;
  }

  private void configure(File dir) {
    if (!dir.exists()) {
      dir.mkdirs();
    }
    if (!dir.canWrite() || !dir.isDirectory()) {
      throw new IllegalStateException(dir + " is not usable");
    }
  }
}
