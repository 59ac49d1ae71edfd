// rules: unsafe-delete
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;

public class NioDeleteFirstCase {
  void nioDeleteFirst() throws IOException {
    tryNioFirst(Path.of(System.getProperty("java.io.tmpdir"), "cache"));
  }

  private static void tryNioFirst(Path path) throws IOException {
    try {
      Files.delete(path);
    } catch (DirectoryNotEmptyException e) {
      for (Path child : Files.list(path).toList()) {
        tryNioFirst(child);
      }
      Files.delete(path);
    }
  }
}
