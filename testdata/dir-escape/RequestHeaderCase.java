// rules: dir-escape
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.file.Files;

public class RequestHeaderCase {
  void requestHeader(HttpExchange exchange) throws IOException {
    String name = exchange.getRequestHeaders().getFirst("X-File-Name");
    Files.copy(exchange.getRequestBody(), Files.createTempDirectory("upload").resolve(name)); // want dir-escape
  }
}
