// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package guardclass;

import java.io.IOException;
import java.nio.file.Path;

final class Guard {
  private final Path root;
  Guard(Path root) throws IOException {
    this.root = root.toRealPath();
  }

  void check(Path path) throws IOException {
    if (!path.toRealPath().startsWith(root)) {
      throw new SecurityException(path.toString());
    }
  }
}
