package team;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;

/** Each way to write a suppression, over one finding each. */
class Suppressed {
  void above() throws IOException {
    // tempaudit:ignore predictable-name other programs read it
    new FileOutputStream(new File("/tmp/a.pid")).close();
  }

  void trailing() throws IOException {
    new FileOutputStream(new File("/tmp/b.pid")).close(); // tempaudit:ignore predictable-name
  }

  void wrapped() throws IOException {
    /* tempaudit: ignore predictable-name, since the name is agreed */
    new FileOutputStream(
            new File("/tmp/c.pid"))
        .close();
  }

  void several() throws IOException {
    // tempaudit:ignore missing-cleanup,predictable-name kept for support
    new FileOutputStream(new File("/tmp/d.pid")).close();
  }

  void bracketed() throws IOException {
    // tempaudit:ignore[predictable-name]
    new FileOutputStream(new File("/tmp/e.pid")).close();
  }

  @SuppressWarnings("tempaudit:predictable-name")
  void method() throws IOException {
    new FileOutputStream(new File("/tmp/f.pid")).close();
  }

  void variable() throws IOException {
    @SuppressWarnings({"resource", "tempaudit:predictable-name"})
    FileOutputStream out = new FileOutputStream(new File("/tmp/g.pid"));
    out.close();
  }

  @java.lang.SuppressWarnings(value = "tempaudit:predictable-name")
  static class Type {
    void write() throws IOException {
      new FileOutputStream(new File("/tmp/h.pid")).close();
    }
  }

  @SuppressWarnings("all")
  void anotherRule() throws IOException {
    // tempaudit:ignore dir-escape
    new FileOutputStream(new File("/tmp/i.pid")).close(); // want predictable-name
  }
}
