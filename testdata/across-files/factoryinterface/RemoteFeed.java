// rules: missing-cleanup, delete-on-exit
package factoryinterface;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

class RemoteFeed implements Feed {
  @Override
  public Path fetch() throws IOException {
    return Files.createTempFile("download", null);
  }
}
