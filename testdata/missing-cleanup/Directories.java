// rules: missing-cleanup, delete-on-exit
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

public class Directories {
  void deleteIfExistsOnFilled(byte[] data) throws IOException {
    Path dir = Files.createTempDirectory("job"); // want missing-cleanup
    try {
      Files.write(dir.resolve("in.bin"), data);
    } finally {
      Files.deleteIfExists(dir);
    }
  }

  void holdsOnlySubdirectory() throws IOException {
    File dir = Files.createTempDirectory("job").toFile(); // want missing-cleanup
    new File(dir, "classes").mkdir();
    dir.delete();
  }

  void childDeletedParentForgotten(byte[] data) throws IOException {
    Path dir = Files.createTempDirectory("job"); // want missing-cleanup
    Path file = dir.resolve("in.bin");
    try {
      Files.write(file, data);
    } finally {
      Files.deleteIfExists(file);
    }
  }

  void childThenParent(byte[] data) throws IOException {
    File dir = Files.createTempDirectory("job").toFile();
    File file = new File(dir, "in.bin");
    try {
      Files.write(file.toPath(), data);
    } finally {
      file.delete();
      dir.delete();
    }
  }

  void childNamedTwice(byte[] data) throws IOException {
    File dir = Files.createTempDirectory("job").toFile();
    try {
      Files.write(dir.toPath().resolve("in.bin"), data);
    } finally {
      new File(dir, "in.bin").delete();
      dir.delete();
    }
  }

  void staysEmpty() throws IOException {
    Path dir = Files.createTempDirectory("probe");
    try {
      System.out.println(Files.getFileStore(dir));
    } finally {
      Files.delete(dir);
    }
  }

  void listedAndDeleted(byte[] data) throws IOException {
    File dir = Files.createTempDirectory("job").toFile();
    try {
      Files.write(new File(dir, "in.bin").toPath(), data);
    } finally {
      File[] files = dir.listFiles();
      if (files != null) {
        for (File file : files) {
          file.delete();
        }
      }
      dir.delete();
    }
  }

  void emptiedButKept(byte[] data) throws IOException {
    File dir = Files.createTempDirectory("job").toFile(); // want missing-cleanup
    try {
      Files.write(new File(dir, "in.bin").toPath(), data);
    } finally {
      for (File file : dir.listFiles()) {
        file.delete();
      }
    }
  }

  void visitor(byte[] data) throws IOException {
    Path dir = Files.createTempDirectory("job");
    try {
      Files.write(Files.createTempFile(dir, "in", null), data);
    } finally {
      Files.walkFileTree(dir, new SimpleFileVisitor<Path>() {
        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
          Files.delete(file);
          return FileVisitResult.CONTINUE;
        }
        @Override
        public FileVisitResult postVisitDirectory(Path visited, IOException failure) throws IOException {
          Files.delete(visited);
          return FileVisitResult.CONTINUE;
        }
      });
    }
  }

  void visitorOfFilesOnly(byte[] data) throws IOException {
    Path dir = Files.createTempDirectory("job"); // want missing-cleanup
    try {
      Files.write(dir.resolve("in.bin"), data);
    } finally {
      Files.walkFileTree(dir, new SimpleFileVisitor<Path>() {
        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
          Files.delete(file);
          return FileVisitResult.CONTINUE;
        }
      });
    }
  }

  void walkCollected(byte[] data) throws IOException {
    Path dir = Files.createTempDirectory("job");
    try {
      Files.write(dir.resolve("in.bin"), data);
    } finally {
      List<Path> all = Files.walk(dir).collect(Collectors.toList());
      Collections.reverse(all);
      for (Path entry : all) {
        Files.delete(entry);
      }
    }
  }

  void walkWithComparatorLambda(byte[] data) throws IOException {
    Path dir = Files.createTempDirectory("job");
    try {
      Files.write(dir.resolve("in.bin"), data);
    } finally {
      Files.walk(dir).sorted((a, b) -> b.compareTo(a)).forEach(entry -> {
        try {
          Files.delete(entry);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      });
    }
  }

  void directoryStreamRecursion(byte[] data) throws IOException {
    Path dir = Files.createTempDirectory("job");
    try {
      Files.write(Files.createDirectory(dir.resolve("a")).resolve("b"), data);
    } finally {
      erase(dir);
    }
  }

  private static void erase(Path path) throws IOException {
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
        for (Path child : children) {
          erase(child);
        }
      }
    }
    Files.delete(path);
  }

  void deletedThroughChildsParent() throws IOException {
    File file = new File(Files.createTempDirectory("job").toFile(), "in.bin");
    try {
      file.createNewFile();
    } finally {
      file.delete();
      file.getParentFile().delete();
    }
  }

  void directoryMovedIntoPlace(Path target, byte[] data) throws IOException {
    Path staging = Files.createTempDirectory(target.getParent(), "staging");
    try {
      Files.write(staging.resolve("index"), data);
      Files.move(staging, target, ATOMIC_MOVE);
    } catch (IOException e) {
      staging.resolve("index").toFile().delete();
      staging.toFile().delete();
      throw e;
    }
  }

  void onlyChildMovedOut(Path target, byte[] data) throws IOException {
    Path staging = Files.createTempDirectory("staging"); // want missing-cleanup
    Files.move(Files.write(staging.resolve("index"), data), target);
  }
}
