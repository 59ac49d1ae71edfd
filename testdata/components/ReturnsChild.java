// rules: missing-cleanup, delete-on-exit
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

public class ReturnsChild {
  public File stage(String name) throws IOException {
    return new File(Files.createTempDirectory("stage").toFile(), name);
  }
}
