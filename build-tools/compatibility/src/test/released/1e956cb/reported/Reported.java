import java.io.*;
import java.nio.file.*;

/** Brings out every key of the JSON reports. */
class Reported {
  void fixable(byte[] data) throws IOException {
    Path file = Files.createTempFile("order", ".csv");
    Files.write(file, data);
  }

  void riskyFix(byte[] data) throws IOException {
    File file = File.createTempFile("order", ".csv");
    Files.write(file.toPath(), data);
    com.acme.Mailer.send(file);
  }

  void related(String option, byte[] data) throws IOException {
    String home = option == null ? System.getProperty("java.io.tmpdir") : option;
    new Store(new File(home)).save(data);
  }

  Path undecided(Path parent, String name) throws IOException {
    Path file = parent.resolve(name);
    File.createTempFile("order", ".csv", parent.toFile());
    return file;
  }

  // tempaudit:ignore no-such-rule gives a notice
  void gap() throws IOException {
    Files.createTempFile("order", ".csv") +;
  }
}
