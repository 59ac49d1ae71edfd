package io.github.tempaudit.safetemp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

final class Trees {
  private Trees() {}

  /** Builds a chain of directories from the bottom up, so that no path in use is long. */
  static void deepChain(Path top, String name, int depth) throws IOException {
    Path chain = Files.createDirectory(top.resolve(name));
    Files.createFile(chain.resolve("leaf"));
    for (int level = 1; level < depth; level++) {
      Path wrapper = Files.createDirectory(top.resolve("wrapper"));
      Files.move(chain, wrapper.resolve(name));
      Files.move(wrapper, chain);
    }
  }
}
