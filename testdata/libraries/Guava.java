import static com.google.common.base.StandardSystemProperty.JAVA_IO_TMPDIR;

import com.google.common.base.Preconditions;
import com.google.common.io.*;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

class Guava {
  File directory() {
    return Files.createTempDir(); // want shared-permissions
  }

  File shaded() {
    return org.acme.shaded.com.google.common.io.Files.createTempDir(); // want shared-permissions
  }

  void fixedName(byte[] data) throws IOException {
    Files.write(data, new File(JAVA_IO_TMPDIR.value(), "dump")); // want predictable-name
  }

  void deleted(byte[] data) throws IOException {
    Path dir = Preconditions.checkNotNull(java.nio.file.Files.createTempDirectory("job"));
    try {
      MoreFiles.asByteSink(dir.resolve("data")).write(data);
    } finally {
      MoreFiles.deleteRecursively(dir);
    }
  }

  void onlyEmptied() throws IOException {
    Path dir = java.nio.file.Files.createTempDirectory("job"); // want missing-cleanup
    MoreFiles.deleteDirectoryContents(dir);
  }

  void spillOnlyClosed(InputStream in) throws IOException {
    try (FileBackedOutputStream spill = new FileBackedOutputStream(1024)) { // want missing-cleanup
      ByteStreams.copy(in, spill);
    }
  }

  void spillReset(InputStream in) throws IOException {
    FileBackedOutputStream spill = new FileBackedOutputStream(1024);
    try {
      ByteStreams.copy(in, spill);
    } finally {
      spill.reset();
    }
  }

  void checkedByAPrecondition(java.util.zip.ZipEntry entry, InputStream in) throws IOException {
    Path dir = java.nio.file.Files.createTempDirectory("zip");
    try {
      Path file = dir.resolve(entry.getName()).normalize();
      Preconditions.checkArgument(file.startsWith(dir), "outside: %s", file);
      java.nio.file.Files.copy(in, file);
    } finally {
      MoreFiles.deleteRecursively(dir);
    }
  }
}
