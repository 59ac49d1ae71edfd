package io.github.tempaudit.safetemp.benchmark;

import io.github.tempaudit.safetemp.TempDir;
import io.github.tempaudit.safetemp.TempFile;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** Create, write and remove, with the library and with the same safe steps written with the JDK. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class LifeCycleBenchmark {
  private static final byte[] CONTENT = new byte[4096];
  private static final List<String> NAMES = List.of("a", "b", "c");

  @Benchmark
  public void fileWithLibrary() throws IOException {
    try (TempFile file = TempFile.create()) {
      Files.write(file.path(), CONTENT);
    }
  }

  @Benchmark
  public void fileWithJdk() throws IOException {
    Path dir = Files.createTempDirectory("tmp-");
    try {
      Files.write(Files.createTempFile(dir, "tmp-", ""), CONTENT);
    } finally {
      deleteTree(dir);
    }
  }

  @Benchmark
  public void dirWithLibrary() throws IOException {
    try (TempDir dir = TempDir.create()) {
      for (String name : NAMES) {
        Files.write(dir.resolve(name), CONTENT);
      }
    }
  }

  @Benchmark
  public void dirWithJdk() throws IOException {
    Path dir = Files.createTempDirectory("tmp-");
    try {
      for (String name : NAMES) {
        Files.write(dir.resolve(name), CONTENT);
      }
    } finally {
      deleteTree(dir);
    }
  }

  private static void deleteTree(Path top) throws IOException {
    Files.walkFileTree(
        top,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            Files.delete(file);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult postVisitDirectory(Path dir, IOException failure)
              throws IOException {
            Files.delete(dir);
            return FileVisitResult.CONTINUE;
          }
        });
  }
}
