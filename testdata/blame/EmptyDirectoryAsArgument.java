package emptydirectoryasargument;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.spi.ToolProvider;

/** Nothing is seen to write into the directory, so "it still holds files" is a guess, and must not fail a build. */
class EmptyDirectoryAsArgument {
  void touch(ToolProvider jar, String archive) throws IOException {
    File empty = Files.createTempDirectory("empty").toFile(); // want missing-cleanup:note
    empty.deleteOnExit();
    jar.run(System.out, System.err, "--update", "--file", archive, "-C", empty.getAbsolutePath(), ".");
  }
}
