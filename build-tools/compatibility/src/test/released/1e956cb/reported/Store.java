import java.io.*;
import java.nio.file.*;

class Store {
  private final File home;

  Store(File home) {
    this.home = home;
  }

  void save(byte[] data) throws IOException {
    Files.write(new File(home, "orders.csv").toPath(), data);
    Files.write(new File(home, "totals.csv").toPath(), data);
  }
}
