import io.github.tempaudit.safetemp.TempDir;
import java.io.*;
import java.nio.file.Files;
import java.util.zip.ZipEntry;

public class Library {
  void typeOfAnAbsentResult(ZipEntry entry, InputStream in) throws IOException {
    try (var dir = TempDir.create()) {
      Files.copy(in, dir.resolve(entry.getName()));
    }
  }
}
