// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package ownfiles;

import java.nio.file.Path;

final class Files {
  static Path write(Path path, byte[] data) {
    return path;
  }
}
