// rules: missing-cleanup, delete-on-exit
package tracker;

import java.io.IOException;
import java.nio.file.Files;

class Converter {
  void convert(Tracker tracker, byte[] data) throws IOException {
    Files.write(tracker.track(Files.createTempFile("input", null)), data);
  }

  void convertAlone(byte[] data) throws IOException {
    try (Tracker tracker = new Tracker()) {
      Files.write(tracker.track(Files.createTempFile("input", null)), data);
    }
  }
}
