// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;

public class Defaults {
  public static final String DEFAULT_STORE = System.getProperty("java.io.tmpdir") + "/broker-store"; // want predictable-name
  private String store = DEFAULT_STORE;
  public void setStore(String store) {
    this.store = store;
  }

  public void start() throws IOException {
    Files.createDirectories(Paths.get(store));
  }
}
