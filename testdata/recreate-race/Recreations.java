// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.FileOutputStream;
import java.io.FileWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

public class Recreations {
  File bothResultsChecked() throws IOException {
    File dir = File.createTempFile("unpack", null);
    if (!dir.delete() || !dir.mkdir()) { // want recreate-race
      throw new IOException("cannot create " + dir);
    }
    return dir;
  }

  File inAssertions() throws IOException {
    File dir = File.createTempFile("unpack", null);
    boolean deleted = dir.delete();
    assert deleted;
    boolean made = dir.mkdirs(); // want recreate-race
    assert made;
    return dir;
  }

  File mixedApis() throws IOException {
    File dir = File.createTempFile("unpack", null);
    Files.deleteIfExists(dir.toPath());
    Files.createDirectory(dir.toPath()); // want recreate-race
    return dir;
  }

  File throughPathString() throws IOException {
    File file = File.createTempFile("unpack", null);
    String name = file.getAbsolutePath();
    file.delete();
    File dir = new File(name);
    dir.mkdirs(); // want recreate-race
    return dir;
  }

  File fromParentAndName() throws IOException {
    File file = Files.createTempFile("unpack", null).toFile();
    file.delete();
    File dir = new File(file.getParentFile(), file.getName());
    dir.mkdir(); // want recreate-race
    return dir;
  }

  File mkdirsOfChild() throws IOException {
    File base = Files.createTempFile("unpack", null).toFile();
    base.delete();
    new File(base, "lib").mkdirs(); // want recreate-race
    return base;
  }

  Path directoryMadeAgain() throws IOException {
    Path dir = Files.createTempDirectory("clone");
    Files.delete(dir);
    return Files.createDirectories(dir); // want recreate-race
  }

  Path deletedSoThatCopyWorks(InputStream in) throws IOException {
    Path file = Files.createTempFile("download", ".jar");
    Files.delete(file);
    Files.copy(in, file); // want recreate-race
    return file;
  }

  File deletedThenOpened(byte[] data) throws IOException {
    File file = Files.createTempFile("dump", ".bin").toFile();
    file.delete();
    try (OutputStream out = new FileOutputStream(file)) { // want recreate-race
      out.write(data);
    }
    return file;
  }

  Path siblingWithSuffix(byte[] data) throws IOException {
    Path table = Files.createTempFile("table", ".dat");
    return Files.write(table.resolveSibling(table.getFileName() + ".idx"), data); // want recreate-race
  }

  Writer extensionSwapped() throws IOException {
    Path source = Files.createTempFile("paper", ".tex");
    return new FileWriter(source.toString().replace(".tex", ".log")); // want recreate-race
  }

  File extensionCut() throws IOException {
    String name = Files.createTempFile("paper", ".tmp").toString();
    File dir = new File(name.substring(0, name.lastIndexOf('.')));
    dir.mkdir(); // want recreate-race
    return dir;
  }

  File nameUnderRoot() throws IOException {
    File marker = Files.createTempFile("job", "").toFile();
    File dir = new File(System.getProperty("java.io.tmpdir"), marker.getName() + "-dir");
    dir.mkdir(); // want recreate-race
    return dir;
  }

  File stepsInHelper() throws IOException {
    return toDirectory(File.createTempFile("job", ""));
  }

  private static File toDirectory(File file) {
    file.delete();
    file.mkdir(); // want recreate-race
    return file;
  }

  File retried() throws IOException {
    while (true) {
      File dir = File.createTempFile("job", "");
      if (dir.delete() && dir.mkdir()) { // want recreate-race
        return dir;
      }
    }
  }

  File inHomeDirectory() throws IOException {
    File dir = File.createTempFile("job", "", new File(System.getProperty("user.home")));
    dir.delete();
    dir.mkdir();
    return dir;
  }

  Path siblingInsidePrivateDirectory(byte[] data) throws IOException {
    Path table = Files.createTempFile(Files.createTempDirectory("db"), "table", ".dat");
    return Files.write(Path.of(table + ".idx"), data);
  }

  Path nameLentElsewhere(Path archive, byte[] data) throws IOException {
    Path file = Files.createTempFile("table", ".dat");
    return Files.write(archive.resolve(file.getFileName()), data);
  }

  Path variableReusedForNewTemp(byte[] data) throws IOException {
    Path file = Files.createTempFile("first", null);
    Files.delete(file);
    file = Files.createTempFile("second", null);
    return Files.write(file, data);
  }

  void freshFileEachRound(List<byte[]> parts) throws IOException {
    for (byte[] part : parts) {
      Path file = Files.createTempFile("part", null);
      Files.write(file, part);
      Files.delete(file);
    }
  }

  void deletedOrWritten(boolean cancel, byte[] data) throws IOException {
    Path file = Files.createTempFile("part", null);
    if (cancel) {
      Files.delete(file);
    }
    if (!cancel) {
      Files.write(file, data);
    }
  }

  Path mkdirsOnExistingDirectory() throws IOException {
    Path dir = Files.createTempDirectory("job");
    dir.toFile().mkdirs();
    return Files.createDirectories(dir);
  }
}
