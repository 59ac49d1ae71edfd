// rules: missing-cleanup, delete-on-exit
import java.nio.file.Files;
import java.nio.file.Path;

public class RemovedByCommandCase {
  void removedByCommand(byte[] data) throws Exception {
    Path dir = Files.createTempDirectory("job");
    try {
      Files.write(dir.resolve("in.bin"), data);
    } finally {
      new ProcessBuilder("rm", "-rf", dir.toString()).start().waitFor();
    }
  }
}
