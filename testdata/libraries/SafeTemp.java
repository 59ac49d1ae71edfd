import io.github.tempaudit.safetemp.*;
import java.io.*;
import java.nio.file.*;
import java.util.zip.ZipEntry;

class SafeTemp {
  void closed(InputStream in, ZipEntry entry) throws IOException {
    try (TempDir dir = TempDir.create()) {
      Files.copy(in, dir.resolve(entry.getName()));
      Files.writeString(dir.path().resolve("fixed.txt"), "x");
    }
  }

  void goesRoundTheCheck(InputStream in, ZipEntry entry) throws IOException {
    try (TempDir dir = TempDir.create()) {
      Files.copy(in, dir.path().resolve(entry.getName())); // want dir-escape
    }
  }

  void replacedInItsOwnDirectory(InputStream in) throws IOException {
    try (TempFile file = TempFile.create(TempOptions.defaults().suffix(".csv"))) {
      Files.copy(in, file.path(), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  void neverClosed() throws IOException {
    TempDir dir = TempDir.create(); // want missing-cleanup
    Files.writeString(dir.resolve("a"), "x");
  }

  void neverClosedWithOptions(byte[] data) throws IOException {
    TempFile file = TempFile.create(TempOptions.defaults().suffix(".csv")); // want missing-cleanup
    file.newOutputStream().write(data);
  }

  void removedAtExit() throws IOException {
    TempDir dir = TempDir.create(TempOptions.defaults().prefix("job").removeAtExit());
    Files.writeString(dir.resolve("a"), "x");
  }

  void kept() throws IOException {
    TempDir dir = TempDir.create();
    System.out.println(dir.keep());
  }

  void persisted(Path target, byte[] data) throws IOException {
    try (TempFile file = TempFile.create()) {
      file.newOutputStream().write(data);
      file.persist(target);
    }
  }

  TempDir handedOn() throws IOException {
    return TempDir.create();
  }

  void borrowed(TempDir dir, ZipEntry entry, InputStream in) throws IOException {
    Files.copy(in, dir.resolve(entry.getName()));
  }

  void scoped() throws IOException {
    try (TempScope scope = TempScope.open()) {
      TempFile file = scope.file();
      Files.writeString(file.path(), "x");
    }
  }

  void scopeNeverClosed() throws IOException {
    TempScope scope = TempScope.open(); // want missing-cleanup
    TempFile file = scope.file();
    Files.writeString(file.path(), "x");
  }

  void lent(ZipEntry entry, InputStream in) throws IOException {
    Temp.withFile(path -> Files.copy(in, path, StandardCopyOption.REPLACE_EXISTING));
    Temp.withDir(dir -> Files.copy(in, dir.resolve(entry.getName()))); // want dir-escape
  }

  static class Owner implements Closeable {
    private final TempDir work;

    Owner() throws IOException {
      work = TempDir.create();
    }

    @Override
    public void close() throws IOException {
      work.close();
    }
  }

  void inferredTypes(InputStream in, ZipEntry entry) throws IOException {
    try (var dir = TempDir.create(); var scope = TempScope.open()) {
      Files.copy(in, dir.resolve(entry.getName()));
      Files.copy(in, scope.dir().resolve(entry.getName()));
    }
  }

  void removedAtExitThenNamed() throws IOException {
    TempDir dir = TempDir.create(TempOptions.defaults().removeAtExit().prefix("job"));
    Files.writeString(dir.resolve("a"), "x");
  }
}
