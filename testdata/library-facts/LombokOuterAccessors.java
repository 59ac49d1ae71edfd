package lombokouteraccessors;

import java.io.File;
import java.io.FileWriter;
import java.io.IOException;
import lombok.Getter;
import lombok.experimental.Accessors;

/** Lombok takes the accessors' style from any enclosing class. */
@Accessors(fluent = true)
public class LombokOuterAccessors {
  @Getter
  static class Settings {
    private final String folder = System.getProperty("java.io.tmpdir");
  }

  void save(Settings settings) throws IOException {
    new FileWriter(new File(settings.folder(), "state.txt")).close(); // want predictable-name
  }
}
