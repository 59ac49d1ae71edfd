// rules: untrusted-load, predictable-name, hardcoded-tmp
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

public class XmlDecoderCase {
  Object xmlDecoder() throws IOException {
    return new java.beans.XMLDecoder(Files.newInputStream(Path.of(System.getProperty("java.io.tmpdir"), "layout.xml"))).readObject(); // want untrusted-load
  }
}
