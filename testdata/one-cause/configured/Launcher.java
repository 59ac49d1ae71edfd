package configured;

import java.io.File;
import java.io.IOException;

public class Launcher {
  public void start(String option, byte[] data) throws IOException {
    String home = option == null ? System.getProperty("java.io.tmpdir") : option;
    Store store = new Store(new File(home)); // want predictable-name
    store.save(data);
  }
}
