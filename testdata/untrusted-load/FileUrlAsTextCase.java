// rules: untrusted-load, predictable-name, hardcoded-tmp
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;

public class FileUrlAsTextCase {
  ClassLoader fileUrlAsText() throws IOException {
    return new URLClassLoader(new URL[] {new URL("file:" + System.getProperty("java.io.tmpdir") + "/classes/")}); // want untrusted-load
  }
}
