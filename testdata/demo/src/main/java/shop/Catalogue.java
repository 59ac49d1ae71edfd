package shop;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;

/** Reads a supplier's catalogue. The fixed name and the copy are safe in a private directory. */
public class Catalogue {
  public int countPictures(InputStream download) throws IOException {
    Path directory = Files.createTempDirectory("catalogue");
    Path archive = directory.resolve("pictures.zip");
    try {
      Files.copy(download, archive, REPLACE_EXISTING);
      try (ZipFile pictures = new ZipFile(archive.toFile())) {
        return pictures.size();
      }
    } finally {
      Files.deleteIfExists(archive);
      Files.delete(directory);
    }
  }
}
