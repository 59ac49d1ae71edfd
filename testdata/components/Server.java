// rules: missing-cleanup, delete-on-exit
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

public class Server {
  private Path workDir;
  public void start() throws IOException {
    workDir = Files.createTempDirectory("server"); // want missing-cleanup
    Files.createDirectory(workDir.resolve("logs"));
  }

  public void stop() {
    System.out.println("stopping in " + workDir);
  }
}
