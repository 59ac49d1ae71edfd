package precision;

import java.io.*;
import java.nio.file.Files;
import java.util.zip.ZipEntry;

public class GuardInHelper {
  public static File touch(ZipEntry entry) throws IOException {
    File home = Files.createTempDirectory("home").toFile(); // want missing-cleanup:note
    String name = entry.getName();
    confined(home, name, new File(home, name)).createNewFile();
    return home;
  }

  private static boolean lettersOnly(String name) {
    for (char c : name.toCharArray()) {
      if (!Character.isLetter(c)) {
        return false;
      }
    }
    return true;
  }

  static File confined(File home, String name, File file) throws IOException {
    if (lettersOnly(name) || file.getCanonicalFile().toPath().startsWith(home.getCanonicalFile().toPath())) {
      return file;
    }
    throw new IOException("refused");
  }
}
