package app;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.*;
import java.nio.file.*;
import java.security.KeyStore;

/** The baseline beside this package was written by the first release. Change neither. */
public class Spool {
  static final String STATE = System.getProperty("java.io.tmpdir") + "/spool";

  void savePid(byte[] pid) throws IOException {
    Files.write(Path.of(STATE, "pid"), pid);
  }

  void saveQueue(byte[] queue) throws IOException {
    Files.write(Path.of(STATE, "queue"), queue);
  }

  void report(byte[] text) throws IOException {
    File report = File.createTempFile("report", ".txt");
    try {
      Files.write(report.toPath(), text);
    } finally {
      report.delete();
    }
  }

  void export(KeyStore keys, char[] password) throws Exception {
    File store = File.createTempFile("keys", ".p12");
    try (OutputStream out = new FileOutputStream(store)) {
      keys.store(out, password);
    } finally {
      store.delete();
    }
  }

  void receive(InputStream body) throws IOException {
    Path upload = Files.createTempFile("upload", ".bin");
    try {
      Files.copy(body, upload, REPLACE_EXISTING);
    } finally {
      Files.delete(upload);
    }
  }

  public File workspace() throws IOException {
    File directory = File.createTempFile("work", "");
    directory.delete();
    directory.mkdir();
    return directory;
  }

  void measure(byte[] data) throws IOException {
    Path sample = Files.createTempFile("sample", ".bin");
    Files.write(sample, data);
  }

  public void note(byte[] data) throws IOException {
    Path note = Files.createTempFile("note", ".txt");
    note.toFile().deleteOnExit();
    Files.write(note, data);
  }

  void log(byte[] line) throws IOException {
    // tempaudit:ignore predictable-name each container has its own /tmp
    Path log = Path.of(System.getProperty("java.io.tmpdir"), "spool.log");
    Files.write(log, line);
  }
}
