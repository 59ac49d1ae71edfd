import java.io.*;
import java.nio.file.*;
import java.nio.file.attribute.*;
import java.util.*;
import java.util.zip.*;

public class Names {
  private static final Set<PosixFilePermission> MINE = PosixFilePermissions.fromString("rwx------");

  interface Tool {
    void run(File file);
  }

  void takenApartAndJoined(Tool tool) {
    File log = new File(System.getProperty("java.io.tmpdir"), "run.log"); // want predictable-name
    tool.run(new File(log.getParentFile(), log.getName()));
  }

  Path attributesFromHelper() throws IOException {
    Path dir = Path.of(System.getProperty("java.io.tmpdir"), UUID.randomUUID().toString());
    return Files.createDirectory(dir, attributes(dir.getFileSystem()));
  }

  private static FileAttribute<?>[] attributes(java.nio.file.FileSystem disk) {
    if (!disk.supportedFileAttributeViews().contains("posix")) {
      return new FileAttribute<?>[0];
    }
    return new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(MINE)};
  }

  public File onlyTheName() throws IOException {
    File file = Files.createTempFile("out", null).toFile();
    file.delete();
    return file; // want recreate-race
  }

  void usedThenDeletedThenReported(Tool tool, Tool audit) throws IOException {
    File file = Files.createTempFile("out", null).toFile();
    tool.run(file);
    file.delete();
    audit.run(file);
  }

  File madeAgainInTwoWays(boolean directory) throws IOException {
    File file = Files.createTempFile("out", null).toFile();
    file.delete();
    if (directory) {
      file.mkdir(); // want recreate-race
    } else {
      file.createNewFile();
    }
    return file;
  }
}
