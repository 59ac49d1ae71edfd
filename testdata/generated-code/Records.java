// rules: predictable-name
import java.io.*;
import java.nio.file.*;

class Records {
  sealed interface Shape permits Two, Wrapped {}
  record Two(String first, String second) implements Shape {}
  record Wrapped(int rank, Two inner) implements Shape {}

  void pattern(byte[] data) throws IOException {
    Object value = new Two(System.getProperty("java.io.tmpdir"), "/srv");
    if (value instanceof Two(String first, var second)) {
      Files.write(Path.of(first, "out"), data); // want predictable-name
      Files.write(Path.of(second, "out"), data);
    }
  }

  void nested(byte[] data) throws IOException {
    Shape shape = new Wrapped(1, new Two("/srv", System.getProperty("java.io.tmpdir")));
    switch (shape) {
      case Wrapped(int rank, Two(var first, var second)) when rank > 0 -> {
        Files.write(Path.of(first, "out"), data);
        Files.write(Path.of(second, "out"), data); // want predictable-name
      }
      default -> {}
    }
  }

  void local(byte[] data) throws IOException {
    record Item(String place, String other) {}
    var item = new Item(System.getProperty("java.io.tmpdir"), "/srv");
    Files.write(Path.of(item.place(), "out"), data); // want predictable-name
    Files.write(Path.of(item.other(), "out"), data);
  }

  void sameNameElsewhere(byte[] data) throws IOException {
    record Item(String other, String place) {}
    var item = new Item(System.getProperty("java.io.tmpdir"), "/srv");
    Files.write(Path.of(item.place(), "out"), data);
    Files.write(Path.of(item.other(), "out"), data); // want predictable-name
  }
}
