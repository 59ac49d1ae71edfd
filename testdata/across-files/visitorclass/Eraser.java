// rules: missing-cleanup, delete-on-exit
package visitorclass;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;

class Eraser extends SimpleFileVisitor<Path> {
  static void erase(Path root) {
    if (root == null || Files.notExists(root)) {
      return;
    }
    try {
      Files.walkFileTree(root, new Eraser());
    } catch (IOException e) {
      System.err.println(e);
    }
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
    return remove(file);
  }

  @Override
  public FileVisitResult postVisitDirectory(Path dir, IOException failure) throws IOException {
    return remove(dir);
  }

  private FileVisitResult remove(Path path) throws IOException {
    Files.delete(path);
    return FileVisitResult.CONTINUE;
  }
}
