import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.safetemp.*;
import java.io.*;
import java.nio.file.*;
import java.util.zip.ZipEntry;

class SafeTempRemedies {
  void foundAgain(byte[] library) throws IOException {
    Path file = Temp.userDir("app").resolve("libapp.so");
    Files.write(file, library);
    System.load(file.toString());
  }

  void foundAgainButLeft(InputStream in, ZipEntry entry) throws IOException {
    Files.copy(in, Temp.userDir("app").resolve(entry.getName())); // want dir-escape
  }

  void replacedInUserDir(byte[] state) throws IOException {
    Temp.replace(Temp.userDir("app").resolve("state"), out -> out.write(state));
  }

  void replacedWithItsModeKept(String text) throws IOException {
    Path file = Files.createTempFile("state", null);
    try {
      Temp.replace(file, UTF_8, out -> out.write(text));
    } finally {
      Files.delete(file);
    }
  }

  void replacedButNotDeleted(byte[] state) throws IOException {
    Path file = Files.createTempFile("state", null); // want missing-cleanup
    Temp.replace(file, out -> out.write(state));
  }

  void replacedAtASharedName(byte[] state) throws IOException {
    Path file = Paths.get(System.getProperty("java.io.tmpdir"), "state"); // want predictable-name
    Temp.replace(file, out -> out.write(state));
  }

  void treeDeleted(byte[] data) throws IOException {
    Path dir = Files.createTempDirectory("work");
    try {
      Files.write(dir.resolve("a"), data);
    } finally {
      Temp.deleteTree(dir);
    }
  }

  void untrustedName(InputStream in, ZipEntry entry) throws IOException {
    try (TempDir dir = TempDir.create(); OutputStream out = dir.newOutputStream(entry.getName())) {
      in.transferTo(out);
    }
  }

  void writtenButNeverClosed(byte[] data) throws IOException {
    TempDir dir = TempDir.create(); // want missing-cleanup
    dir.newOutputStream("a").write(data);
  }

  void published(Path target, byte[] data) throws IOException {
    try (TempDir dir = TempDir.create()) {
      dir.newOutputStream("a").write(data);
      dir.persist(target);
    }
  }

  InputStream passedToAStream(byte[] data) throws IOException {
    try (TempFile file = TempFile.create()) {
      file.newOutputStream().write(data);
      return file.intoInputStream();
    }
  }

  InputStream passedOnAtOnce() throws IOException {
    return TempFile.create().intoInputStream();
  }

  long spooled(InputStream in) throws IOException {
    try (TempSpool spool = Temp.spool(1024)) {
      in.transferTo(spool.outputStream());
      return spool.newInputStream().skip(spool.size());
    }
  }

  InputStream spooledToAStream(InputStream in) throws IOException {
    try (var spool = Temp.spool(1024, TempOptions.defaults().prefix("upload"))) {
      in.transferTo(spool.outputStream());
      return spool.intoInputStream();
    }
  }

  long spoolNeverClosed(InputStream in) throws IOException {
    TempSpool spool = Temp.spool(1024); // want missing-cleanup
    in.transferTo(spool.outputStream());
    return spool.size();
  }

  void aSweepIsNoCleanup(byte[] data) throws IOException {
    Temp.sweep();
    TempFile file = TempFile.create(TempOptions.defaults().sweepable()); // want missing-cleanup
    file.newOutputStream().write(data);
  }
}
