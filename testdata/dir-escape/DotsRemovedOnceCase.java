// rules: dir-escape
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.zip.ZipEntry;

public class DotsRemovedOnceCase {
  void dotsRemovedOnce(ZipEntry entry, InputStream in) throws IOException {
    Files.copy(in, Files.createTempDirectory("unzip").resolve(entry.getName().replace("../", ""))); // want dir-escape
  }
}
