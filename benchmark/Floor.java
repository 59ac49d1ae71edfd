import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The least that any scanner on the JVM must do: start, and read each Java file on all cores. */
final class Floor {
  private Floor() {}

  public static void main(String[] args) throws IOException {
    try (Stream<Path> tree = Files.walk(Path.of(args[0]).toRealPath())) {
      long bytes =
          tree.filter(file -> file.toString().endsWith(".java")).toList().parallelStream()
              .mapToLong(Floor::read)
              .sum();
      System.out.println(bytes + " bytes");
    }
  }

  private static long read(Path file) {
    try {
      return Files.isRegularFile(file) ? Files.readAllBytes(file).length : 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
