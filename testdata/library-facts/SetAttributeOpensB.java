package contracts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

// Files.setAttribute changes the mode as setPosixFilePermissions does.
public class SetAttributeOpensB {
  public Path workArea() throws IOException {
    Path area = Files.createTempDirectory("area"); // want missing-cleanup:note
    Files.setAttribute(area, "unix:mode", 0777); // want permission-reset
    return area;
  }
}
