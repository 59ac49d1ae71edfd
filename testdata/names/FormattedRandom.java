// rules: predictable-name
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.security.SecureRandom;
import java.text.DecimalFormat;

/** A number is as hard to guess after it has been formatted. */
class FormattedRandom {
  void save(byte[] data) throws IOException {
    String name = "job" + new DecimalFormat("#").format(new SecureRandom().nextLong());
    Files.write(new File(System.getProperty("java.io.tmpdir"), name).toPath(), data);
  }
}
