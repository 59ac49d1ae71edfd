import cn.hutool.core.io.FileUtil;
import java.io.*;
import java.nio.file.Files;
import java.util.zip.ZipEntry;

class Hutool {
  File madeTwice() {
    return FileUtil.createTempFile(); // want recreate-race
  }

  File madeTwiceOnRequest() {
    return FileUtil.createTempFile("report", ".pdf", true); // want recreate-race
  }

  File madeOnce() {
    return FileUtil.createTempFile("report", ".pdf", false);
  }

  void fixedName() {
    FileUtil.writeUtf8String("x", FileUtil.file(FileUtil.getTmpDir(), "dump")); // want predictable-name
  }

  void contained(ZipEntry entry, InputStream in) throws IOException {
    File dir = Files.createTempDirectory("zip").toFile();
    try {
      FileUtil.writeFromStream(in, FileUtil.file(dir, entry.getName()));
    } finally {
      FileUtil.del(dir); // want unsafe-delete:note
    }
  }
}
