import io.netty.util.internal.PlatformDependent;
import java.io.*;

class Netty {
  File ownerOnly() throws IOException {
    return PlatformDependent.createTempFile("body", null, null);
  }

  File readable() throws IOException {
    return File.createTempFile("body", null, PlatformDependent.tmpdir()); // want shared-permissions
  }
}
