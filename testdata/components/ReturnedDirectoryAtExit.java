// rules: missing-cleanup, delete-on-exit
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

public class ReturnedDirectoryAtExit {
  private static File scratch() throws IOException {
    File dir = Files.createTempDirectory("scratch").toFile();
    dir.deleteOnExit(); // want missing-cleanup
    return dir;
  }

  public static void main(String[] args) throws IOException {
    Files.writeString(new File(scratch(), "out.txt").toPath(), args[0]);
  }
}
