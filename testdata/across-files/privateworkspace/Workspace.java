// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package privateworkspace;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

final class Workspace {
  private final Path root;
  Workspace() throws IOException {
    root = Files.createTempDirectory("build");
  }

  File file(String name) {
    return root.resolve(name).toFile();
  }
}
