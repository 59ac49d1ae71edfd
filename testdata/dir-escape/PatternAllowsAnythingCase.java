// rules: dir-escape
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.zip.ZipEntry;

public class PatternAllowsAnythingCase {
  void patternAllowsAnything(ZipEntry entry, InputStream in) throws IOException {
    String name = entry.getName();
    if (name.matches(".*\\.csv")) {
      Files.copy(in, Files.createTempDirectory("unzip").resolve(name)); // want dir-escape
    }
  }
}
