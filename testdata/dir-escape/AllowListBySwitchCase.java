// rules: dir-escape
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

public class AllowListBySwitchCase {
  public Path allowListBySwitch(String area) throws IOException {
    switch (area) {
      case "images": case "reports": return Files.createTempFile(Path.of(System.getProperty("java.io.tmpdir"), area), "part", null);
      default: throw new IllegalArgumentException(area);
    }
  }
}
