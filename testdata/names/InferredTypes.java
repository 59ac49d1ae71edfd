// rules: dir-escape
package inferred;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

class InferredTypes {
  static class CountingTar extends TarArchiveInputStream {}

  void listed(ZipFile zip, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("zip");
    for (var entry : Collections.list(zip.getEntries())) {
      Files.copy(in, dir.resolve(entry.getName())); // want dir-escape
    }
  }

  void subclassed(CountingTar tar) throws IOException {
    Path dir = Files.createTempDirectory("tar");
    var entry = Objects.requireNonNull(tar.getNextEntry());
    Files.copy(tar, dir.resolve(entry.getName())); // want dir-escape
  }

  <E extends ArchiveEntry> void bounded(E entry, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("any");
    Files.copy(in, dir.resolve(entry.getName())); // want dir-escape
  }

  <T extends Thread> void otherName(T thread, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("any");
    Files.copy(in, dir.resolve(thread.getName()));
  }
}
