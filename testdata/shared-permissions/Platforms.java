// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;

public class Platforms {
  File osName() throws IOException {
    if (System.getProperty("os.name").toLowerCase(Locale.ROOT).contains("win")) {
      return File.createTempFile("key", ".pem");
    }
    return Files.createTempFile("key", ".pem").toFile();
  }

  private static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");
  File windowsConstant() throws IOException {
    return WINDOWS ? File.createTempFile("key", ".pem") : Files.createTempFile("key", ".pem").toFile();
  }

  File everywhereButWindows() throws IOException {
    if (!System.getProperty("os.name").startsWith("Windows")) {
      return File.createTempFile("key", ".pem"); // want shared-permissions
    }
    return null;
  }

  File separatorTest() throws IOException {
    if (File.separatorChar == '\\') {
      return File.createTempFile("key", ".pem");
    }
    return Files.createTempFile("key", ".pem").toFile();
  }

  File afterUnsupportedAttribute() throws IOException {
    try {
      return Files.createTempFile("key", ".pem", PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))).toFile();
    } catch (UnsupportedOperationException notPosix) {
      return File.createTempFile("key", ".pem");
    }
  }

  File posixHelper() throws IOException {
    if (hasPosix()) {
      return Files.createTempFile("key", ".pem").toFile();
    } else {
      File file = File.createTempFile("key", ".pem");
      file.setReadable(true, true);
      return file;
    }
  }

  private static boolean hasPosix() {
    return FileSystems.getDefault().supportedFileAttributeViews().contains("posix");
  }

  File fileStoreTest() throws IOException {
    if (!Files.getFileStore(Path.of(System.getProperty("java.io.tmpdir"))).supportsFileAttributeView(PosixFileAttributeView.class)) {
      return File.createTempFile("key", ".pem");
    }
    return Files.createTempFile("key", ".pem").toFile();
  }

  File windowsOrAsked(boolean legacy) throws IOException {
    if (legacy || System.getProperty("os.name").startsWith("Windows")) {
      return File.createTempFile("key", ".pem"); // want shared-permissions
    }
    return null;
  }

  File onMac() throws IOException {
    if (System.getProperty("os.name").toLowerCase().contains("darwin")) {
      return File.createTempFile("key", ".pem"); // want shared-permissions
    }
    return null;
  }
}
