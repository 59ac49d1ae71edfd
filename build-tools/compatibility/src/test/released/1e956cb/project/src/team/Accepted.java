package team;

import java.io.*;
import java.nio.file.*;
import java.util.zip.ZipEntry;

/** The release accepted these findings in accepted.json. */
class Accepted {
  void fixedName(byte[] data) throws IOException {
    Path file = Paths.get(System.getProperty("java.io.tmpdir"), "orders.csv");
    Files.write(file, data);
  }

  void readable(byte[] data) throws IOException {
    File file = File.createTempFile("order", ".csv");
    try {
      Files.write(file.toPath(), data);
    } finally {
      file.delete();
    }
  }

  File recreated() throws IOException {
    File directory = File.createTempFile("orders", "");
    directory.delete();
    directory.mkdir();
    return directory;
  }

  void reset(InputStream in) throws IOException {
    Path file = Files.createTempFile("order", ".csv");
    try {
      Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.delete(file);
    }
  }

  void leaked(byte[] data) throws IOException {
    Path file = Files.createTempFile("order", ".csv");
    Files.write(file, data);
  }

  Path escaped(ZipEntry entry, byte[] data) throws IOException {
    Path directory = com.acme.Dirs.privateDir().toPath();
    Files.write(directory.resolve(entry.getName()), data);
    return directory;
  }

  void loaded() {
    System.load(System.getProperty("java.io.tmpdir") + "/liborders.so");
  }

  public void untilExit(byte[] data) throws IOException {
    Path file = Files.createTempFile("order", ".csv");
    file.toFile().deleteOnExit();
    Files.write(file, data);
  }
}
