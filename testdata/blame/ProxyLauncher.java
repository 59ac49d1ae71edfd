package proxylauncher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The caller gets only a file inside the directory. The `deleteOnExit` that fails is in the helper. */
class ProxyLauncher {
  private Path writeRoutes(String routes) throws IOException {
    Path home = Files.createTempDirectory("proxy");
    home.toFile().deleteOnExit(); // want missing-cleanup
    Path table = home.resolve("routes.conf");
    Files.writeString(table, routes);
    return table;
  }

  public Process launch(String routes) throws IOException {
    return new ProcessBuilder("proxyd", "-c", writeRoutes(routes).toString()).start();
  }
}
