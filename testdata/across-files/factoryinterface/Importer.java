// rules: missing-cleanup, delete-on-exit
package factoryinterface;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

class Importer {
  List<String> read(RemoteFeed feed) throws IOException {
    return Files.readAllLines(feed.fetch()); // want missing-cleanup
  }
}
