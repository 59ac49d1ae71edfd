package tools;

import java.io.*;
import java.nio.file.*;

/** The override ignores the leak, and makes the other finding an error. */
class Overridden {
  void export(byte[] data) throws IOException {
    File file = File.createTempFile("export", ".csv");
    Files.write(file.toPath(), data);
  }
}
