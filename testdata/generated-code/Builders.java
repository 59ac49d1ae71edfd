// rules: predictable-name
import java.io.*;
import java.nio.file.*;
import java.util.List;
import lombok.*;
import lombok.experimental.SuperBuilder;

class Builders {
  @Builder(toBuilder = true) @Getter static class Spec { private final String place; private final String other; }
  @Builder @Getter static class Preset { @Builder.Default private final String place = System.getProperty("java.io.tmpdir"); }
  @Builder @Getter static class Many { @Singular private final List<String> places; }
  @SuperBuilder @Getter static class Base { private final String place; }
  @SuperBuilder @Getter static class Derived extends Base { private final String other; }
  @Builder record Slot(String place) {}

  void plain(byte[] data) throws IOException {
    Spec spec = Spec.builder().place(System.getProperty("java.io.tmpdir")).other("/srv").build();
    Files.write(Path.of(spec.getPlace(), "out"), data); // want predictable-name
    Files.write(Path.of(spec.getOther(), "out"), data);
  }

  void copied(byte[] data) throws IOException {
    Spec spec = Spec.builder().place(System.getProperty("java.io.tmpdir")).build().toBuilder().other("/srv").build();
    Files.write(Path.of(spec.getPlace(), "out"), data); // want predictable-name
  }

  void byDefault(byte[] data) throws IOException {
    Files.write(Path.of(Preset.builder().build().getPlace(), "out"), data); // want predictable-name
  }

  void singular(byte[] data) throws IOException {
    for (String place : Many.builder().place(System.getProperty("java.io.tmpdir")).build().getPlaces()) {
      Files.write(Path.of(place, "out"), data); // want predictable-name
    }
  }

  void inherited(byte[] data) throws IOException {
    Derived made = Derived.builder().place(System.getProperty("java.io.tmpdir")).other("/srv").build();
    Files.write(Path.of(made.getPlace(), "out"), data); // want predictable-name
    Files.write(Path.of(made.getOther(), "out"), data);
  }

  void onRecord(byte[] data) throws IOException {
    Files.write(Path.of(Slot.builder().place(System.getProperty("java.io.tmpdir")).build().place(), "out"), data); // want predictable-name
  }
}
