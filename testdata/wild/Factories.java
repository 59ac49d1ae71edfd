import java.io.*;
import java.nio.file.*;
import java.nio.file.attribute.*;
import java.util.*;
import java.util.zip.*;

public class Factories {
  public static Path reserve() throws IOException {
    return Files.createTempFile("part", null);
  }

  public static File legacy() throws IOException {
    return File.createTempFile("part", null); // want shared-permissions
  }

  Path first(InputStream in) throws IOException {
    Path file = reserve(); // want missing-cleanup:note
    Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING); // want permission-reset
    return file;
  }

  Path second(Path source) throws IOException {
    Path file = reserve(); // want missing-cleanup:note
    Files.copy(source, file, StandardCopyOption.REPLACE_EXISTING); // want permission-reset
    return file;
  }

  File directory() throws IOException {
    File dir = legacy();
    dir.delete();
    dir.mkdir(); // want recreate-race
    return dir;
  }
}
