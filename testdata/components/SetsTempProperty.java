// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

public class SetsTempProperty {
  public void isolate() throws IOException {
    Path dir = Files.createTempDirectory("sandbox");
    System.setProperty("java.io.tmpdir", dir.toString());
  }
}
