// rules: predictable-name, shared-permissions, dir-escape
import java.io.*;
import java.nio.file.*;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.BeforeEach;

public class Settings {
  static class Redirected {
    @BeforeEach
    void redirect() throws IOException {
      System.setProperty("java.io.tmpdir", Files.createTempDirectory("test").toString());
    }

    void write() throws IOException {
      Files.writeString(Path.of(System.getProperty("java.io.tmpdir"), "run.log"), "");
    }
  }

  private Path unpacked;

  void remember(ZipEntry entry) throws IOException {
    if (!entry.getName().contains("/")) {
      unpacked = Files.createTempDirectory("unzip").resolve(entry.getName());
    }
  }

  byte[] readLater() throws IOException {
    return Files.readAllBytes(unpacked);
  }

  private static File make(String parent) throws IOException {
    return new File(parent.isEmpty() ? System.getProperty("java.io.tmpdir") : parent, "part"); // want predictable-name
  }

  void givenNothing(String configured) throws IOException {
    make(configured).createNewFile();
  }

  void givenATempDirectory() throws IOException {
    String parent = Files.createTempDirectory("job").toString();
    new File(parent.isEmpty() ? System.getProperty("java.io.tmpdir") : parent, "part").createNewFile();
  }
}
