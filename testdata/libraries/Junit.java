import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.*;
import java.nio.file.*;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.io.TempDir;
import org.junit.rules.TemporaryFolder;

class Junit {
  public TemporaryFolder folder = new TemporaryFolder();

  void jupiter(@TempDir File dir, ZipEntry entry) throws IOException {
    File.createTempFile("case", null, dir);
    new File(dir, entry.getName()).mkdirs(); // want dir-escape
  }

  void rule(ZipEntry entry) throws IOException {
    File.createTempFile("case", null, folder.getRoot());
    new File(folder.newFolder(), entry.getName()).mkdirs(); // want dir-escape
  }

  void anAssertionKeepsNothing() throws IOException {
    assertNotNull(Files.createTempFile("case", null)); // want missing-cleanup
  }
}
