package assumed.jerseyentityasfilea;

import jakarta.ws.rs.core.Response;
import java.io.File;

// Jersey spools an entity read as a File into a temp file, which stays until the JVM exits.
public class JerseyEntityAsFileA {
  public long sizeOf(Response response) {
    File body = response.readEntity(File.class); // want missing-cleanup
    return body.length();
  }
}
