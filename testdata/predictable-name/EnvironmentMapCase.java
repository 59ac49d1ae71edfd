// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

public class EnvironmentMapCase {
  void environmentMap(byte[] data) throws IOException {
    String root = System.getenv().getOrDefault("TMPDIR", "/tmp");
    Files.write(Path.of(root, "state.bin"), data); // want predictable-name
  }
}
