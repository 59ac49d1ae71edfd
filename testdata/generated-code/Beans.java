// rules: predictable-name
import java.io.*;
import java.nio.file.*;
import lombok.*;

class Beans {
  @Data static class Bean { private String place; private String other; }
  @Value(staticConstructor = "of") @With static class Pair { String place; String other; }
  @Getter @Setter @lombok.experimental.Accessors(fluent = true) static class Fluent { private String place; }
  @RequiredArgsConstructor static class Needs { @Getter private final String place; private String spare; }
  static class Late { @Getter(lazy = true) private final String place = System.getProperty("java.io.tmpdir"); }

  void setter(byte[] data) throws IOException {
    Bean bean = new Bean();
    bean.setPlace(System.getProperty("java.io.tmpdir"));
    bean.setOther("/srv");
    Files.write(Path.of(bean.getPlace(), "out"), data); // want predictable-name
    Files.write(Path.of(bean.getOther(), "out"), data);
  }

  void factory(byte[] data) throws IOException {
    Pair pair = Pair.of("/srv", System.getProperty("java.io.tmpdir"));
    Files.write(Path.of(pair.getPlace(), "out"), data);
    Files.write(Path.of(pair.getOther(), "out"), data); // want predictable-name
  }

  void copy(byte[] data) throws IOException {
    val pair = Pair.of("/srv", "/opt").withPlace(System.getProperty("java.io.tmpdir"));
    Files.write(Path.of(pair.getPlace(), "out"), data); // want predictable-name
  }

  void chained(byte[] data) throws IOException {
    Files.write(Path.of(new Fluent().place(System.getProperty("java.io.tmpdir")).place(), "out"), data); // want predictable-name
  }

  void required(byte[] data) throws IOException {
    Files.write(Path.of(new Needs(System.getProperty("java.io.tmpdir")).getPlace(), "out"), data); // want predictable-name
  }

  void late(byte[] data) throws IOException {
    Files.write(Path.of(new Late().getPlace(), "out"), data); // want predictable-name
  }
}
