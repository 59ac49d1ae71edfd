// rules: unsafe-delete
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.EnumSet;

public class Recursions {
  void byNames() {
    removeByNames(new File(System.getProperty("java.io.tmpdir"), "cache"));
  }

  private static boolean removeByNames(File dir) {
    if (dir.isDirectory()) {
      String[] names = dir.list(); // want unsafe-delete
      for (int i = 0; i < names.length; i++) {
        if (!removeByNames(new File(dir, names[i]))) {
          return false;
        }
      }
    }
    return dir.delete();
  }

  void nioFollowingLinks() throws IOException {
    removeListed(Path.of(System.getProperty("java.io.tmpdir"), "cache"));
  }

  private static void removeListed(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) { // want unsafe-delete
        for (Path child : children) {
          removeListed(child);
        }
      }
    }
    Files.delete(path);
  }

  void byMethodReference() {
    removeStreamed(new File("/tmp/cache"));
  }

  private void removeStreamed(File file) {
    if (file.isDirectory()) {
      Arrays.stream(file.listFiles()).forEach(this::removeStreamed); // want unsafe-delete
    }
    file.delete();
  }

  void mutualRecursion() {
    removeEntry(new File(System.getProperty("java.io.tmpdir"), "cache"));
  }

  private static void removeEntry(File file) {
    if (file.isDirectory()) {
      removeContent(file);
    }
    file.delete();
  }

  private static void removeContent(File dir) {
    for (File child : dir.listFiles()) { // want unsafe-delete
      removeEntry(child);
    }
  }

  void linkTestAtTopOnly() {
    File dir = new File(System.getProperty("java.io.tmpdir"), "cache");
    if (!Files.isSymbolicLink(dir.toPath())) {
      removeBelow(dir);
    }
  }

  private static void removeBelow(File dir) {
    for (File child : dir.listFiles()) { // want unsafe-delete
      if (child.isDirectory()) {
        removeBelow(child);
      }
      child.delete();
    }
  }

  void inPrivateDirectory() throws IOException {
    removeTree(Files.createTempDirectory("job").toFile());
  }

  void notATempTree(File output) {
    removeTree(new File(output, "classes"));
  }

  private static void removeTree(File file) {
    File[] children = file.listFiles(); // want unsafe-delete:note
    for (int i = 0; children != null && i < children.length; i++) {
      removeTree(children[i]);
    }
    file.delete();
  }

  void visitorFollowsLinks() throws IOException {
    Files.walkFileTree(Path.of(System.getProperty("java.io.tmpdir"), "cache"), EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() { // want unsafe-delete
      @Override
      public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
        Files.delete(file);
        return FileVisitResult.CONTINUE;
      }
    });
  }

  void visitorWithNoOptions() throws IOException {
    Files.walkFileTree(Path.of(System.getProperty("java.io.tmpdir"), "cache"), EnumSet.noneOf(FileVisitOption.class), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
      @Override
      public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
        Files.delete(file);
        return FileVisitResult.CONTINUE;
      }
    });
  }

  long followsLinksOnlyToCount() throws IOException {
    return Files.walk(Path.of(System.getProperty("java.io.tmpdir"), "cache"), FileVisitOption.FOLLOW_LINKS).count();
  }

  long recursionOnlyMeasures() {
    return sizeOf(new File(System.getProperty("java.io.tmpdir"), "cache"));
  }

  private static long sizeOf(File file) {
    long size = file.length();
    if (file.isDirectory()) {
      for (File child : file.listFiles()) {
        size += sizeOf(child);
      }
    }
    return size;
  }

  void plainDeleteFirst() {
    tryPlainFirst(new File(System.getProperty("java.io.tmpdir"), "cache"));
  }

  private static void tryPlainFirst(File file) {
    if (file.delete()) {
      return;
    }
    File[] children = file.listFiles();
    if (children != null) {
      for (File child : children) {
        tryPlainFirst(child);
      }
    }
    file.delete();
  }

  void attributesWithoutLinks() throws IOException {
    removeByAttributes(Path.of(System.getProperty("java.io.tmpdir"), "cache"));
  }

  private static void removeByAttributes(Path path) throws IOException {
    if (Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS).isDirectory()) {
      for (Path child : Files.list(path).toList()) {
        removeByAttributes(child);
      }
    }
    Files.delete(path);
  }

  void canonicalLinkTest() throws IOException {
    removeUnlessLink(new File(System.getProperty("java.io.tmpdir"), "cache"));
  }

  private static void removeUnlessLink(File file) throws IOException {
    if (file.isDirectory() && !isLink(file)) {
      for (File child : file.listFiles()) {
        removeUnlessLink(child);
      }
    }
    file.delete();
  }

  private static boolean isLink(File file) throws IOException {
    return !file.getCanonicalFile().equals(file.getAbsoluteFile());
  }

  void linkTestOnEachChild() throws IOException {
    removeChildren(Files.createTempDirectory("job").toFile());
  }

  private static void removeChildren(File dir) {
    for (File child : dir.listFiles()) {
      if (Files.isSymbolicLink(child.toPath()) || child.isFile()) {
        child.delete();
      } else {
        removeChildren(child);
      }
    }
    dir.delete();
  }
}
