import java.io.*;
import org.codehaus.plexus.util.FileUtils;

class Plexus {
  void onlyAName() throws IOException {
    File file = FileUtils.createTempFile("pom", ".xml", null); // want predictable-name
    try {
      FileUtils.fileWrite(file, "x");
    } finally {
      FileUtils.forceDelete(file);
    }
  }

  void inTheBuildDirectory() throws IOException {
    FileUtils.fileWrite(FileUtils.createTempFile("pom", ".xml", new File("target")), "x");
  }
}
