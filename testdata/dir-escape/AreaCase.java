// rules: dir-escape
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

public class AreaCase {
  public enum Area {
    IMAGES, REPORTS
  }

  public Path enumCannotEscape(Area area) throws IOException {
    return Files.createTempFile(Path.of(System.getProperty("java.io.tmpdir"), area.name()), "part", null);
  }
}
