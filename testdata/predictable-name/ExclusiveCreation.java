// rules: predictable-name
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

public class ExclusiveCreation {
  File retriesUntilMkdirWins() {
    File root = new File(System.getProperty("java.io.tmpdir"));
    for (int attempt = 0; attempt < 100; attempt++) {
      File dir = new File(root, System.currentTimeMillis() + "-" + attempt); // want predictable-name:pedantic
      if (dir.mkdir()) {
        return dir;
      }
    }
    throw new IllegalStateException("no free name");
  }

  OutputStream createNew() throws IOException {
    return Files.newOutputStream(Path.of(System.getProperty("java.io.tmpdir"), "report.txt"), CREATE_NEW); // want predictable-name:pedantic
  }

  File createNewFileChecked() throws IOException {
    File lock = new File(System.getProperty("java.io.tmpdir"), "app.lock"); // want predictable-name:pedantic
    if (!lock.createNewFile()) {
      throw new IOException("already running");
    }
    return lock;
  }

  File loopsWhileNameExists(byte[] data) throws IOException {
    File file;
    int n = 0;
    do {
      file = new File(System.getProperty("java.io.tmpdir"), "scan" + n++); // want predictable-name
    } while (file.exists());
    Files.write(file.toPath(), data);
    return file;
  }
}
