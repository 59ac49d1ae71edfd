package themepack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** One unchecked join, in `spread`. Once that refuses a bad name, the later look-up is safe too. */
class ThemePack {
  private static List<String> spread(InputStream pack, Path into) throws IOException {
    List<String> written = new ArrayList<>();
    ZipInputStream zip = new ZipInputStream(pack);
    for (ZipEntry item = zip.getNextEntry(); item != null; item = zip.getNextEntry()) {
      Files.copy(zip, into.resolve(item.getName()));
      written.add(item.getName());
    }
    return written;
  }

  public String firstSheet(InputStream pack) throws IOException {
    Path work = Files.createTempDirectory("theme");
    List<String> names = spread(pack, work);
    return Files.readString(work.resolve(names.get(0)));
  }
}
