// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;

public class Narrowing {
  File narrowedWithSetters() throws IOException {
    File file = File.createTempFile("key", ".pem"); // want shared-permissions:note
    file.setReadable(false, false);
    file.setWritable(false, false);
    file.setReadable(true, true);
    file.setWritable(true, true);
    return file;
  }

  File narrowedWithPosixMode() throws IOException {
    File file = File.createTempFile("key", ".pem"); // want shared-permissions:note
    Files.setPosixFilePermissions(file.toPath(), PosixFilePermissions.fromString("rw-------"));
    return file;
  }

  File narrowedByHelper() throws IOException {
    File file = File.createTempFile("key", ".pem"); // want shared-permissions:note
    restrict(file);
    return file;
  }

  private static void restrict(File file) throws IOException {
    if (!(file.setReadable(false, false) && file.setReadable(true, true))) {
      throw new IOException("cannot restrict " + file);
    }
  }

  File onlyOwnersBitCleared() throws IOException {
    File file = File.createTempFile("key", ".pem"); // want shared-permissions
    file.setReadable(false);
    file.setReadable(true);
    return file;
  }

  File madeReadOnly() throws IOException {
    File file = File.createTempFile("key", ".pem"); // want shared-permissions
    file.setReadOnly();
    return file;
  }
}
