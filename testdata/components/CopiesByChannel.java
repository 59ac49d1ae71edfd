// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;

public class CopiesByChannel {
  public File snapshot(File source) throws IOException {
    File copy = new File(System.getProperty("java.io.tmpdir"), source.getName() + ".bak"); // want predictable-name
    try (FileChannel in = new FileInputStream(source).getChannel(); FileChannel out = new FileOutputStream(copy).getChannel()) {
      out.transferFrom(in, 0, in.size());
    }
    return copy;
  }
}
