// rules: missing-cleanup, delete-on-exit
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;

public class RequestBody {
  public int post(HttpClient client, URI uri, byte[] data) throws Exception {
    Path file = Files.write(Files.createTempFile("body", null), data); // want missing-cleanup
    return client.send(HttpRequest.newBuilder(uri).POST(HttpRequest.BodyPublishers.ofFile(file)).build(), HttpResponse.BodyHandlers.discarding()).statusCode();
  }
}
