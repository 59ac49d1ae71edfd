// rules: missing-cleanup, delete-on-exit
package exithelper;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.nio.file.Files;

public class Handler implements HttpHandler {
  @Override
  public void handle(HttpExchange exchange) throws IOException {
    Files.write(Temps.untilExit().toPath(), exchange.getRequestBody().readAllBytes()); // want delete-on-exit
  }
}
