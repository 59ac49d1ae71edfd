// rules: untrusted-load, predictable-name, hardcoded-tmp
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

public class RandomFileUnderFixedParentCase {
  void randomFileUnderFixedParent(InputStream bundled) throws IOException {
    File dir = new File(System.getProperty("java.io.tmpdir"), "natives");
    dir.mkdirs();
    Path library = Files.createTempFile(dir.toPath(), "codec", ".so");
    Files.write(library, bundled.readAllBytes());
    System.load(library.toString()); // want untrusted-load
  }
}
