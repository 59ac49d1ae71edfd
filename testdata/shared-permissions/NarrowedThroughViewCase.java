// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;

public class NarrowedThroughViewCase {
  File narrowedThroughView() throws IOException {
    File file = File.createTempFile("key", ".pem"); // want shared-permissions:note
    Files.getFileAttributeView(file.toPath(), PosixFileAttributeView.class).setPermissions(PosixFilePermissions.fromString("rw-------"));
    return file;
  }
}
