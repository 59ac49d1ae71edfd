// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.Properties;

public class FromSettings {
  public void start(Properties settings) throws IOException {
    String dir = settings.getProperty("index.dir");
    if (dir == null || dir.trim().isEmpty()) {
      dir = new File(System.getProperty("java.io.tmpdir"), "index").getCanonicalPath(); // want predictable-name
    }
    new RandomAccessFile(dir + File.separator + "segments", "rw").close();
  }
}
