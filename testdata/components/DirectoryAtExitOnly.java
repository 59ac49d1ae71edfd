// rules: missing-cleanup, delete-on-exit
import java.io.File;
import java.io.FileWriter;
import java.io.IOException;
import java.io.Writer;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;

public class DirectoryAtExitOnly {
  public ClassLoader compile(String source) throws IOException {
    File dir = Files.createTempDirectory("classes").toFile(); // want missing-cleanup
    dir.deleteOnExit();
    try (Writer out = new FileWriter(new File(dir, "Script.java"))) {
      out.write(source);
    }
    return new URLClassLoader(new URL[] {dir.toURI().toURL()});
  }
}
