package assumed.playsingletonkeepsnothinga;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import play.libs.Files.SingletonTemporaryFileCreator;

// Unlike the injected creator, the singleton only wraps the path: it has no reaper and no finalizer.
public class PlaySingletonKeepsNothingA {
  public long measure(byte[] body) throws IOException {
    Path spool = Files.createTempFile("body", ".bin"); // want missing-cleanup
    SingletonTemporaryFileCreator creator = new SingletonTemporaryFileCreator();
    creator.create(spool);
    Files.write(spool, body);
    return Files.size(spool);
  }
}
