// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

public class SpillingStream extends OutputStream {
  private OutputStream current = new ByteArrayOutputStream();
  private File spillFile;
  private long written;
  @Override
  public void write(int b) throws IOException {
    if (spillFile == null && ++written > 4096) {
      spillFile = File.createTempFile("spill", null); // want shared-permissions
      current = new FileOutputStream(spillFile);
    }
    current.write(b);
  }
}
