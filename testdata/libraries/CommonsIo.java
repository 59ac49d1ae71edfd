import java.io.*;
import java.nio.file.*;
import java.util.zip.ZipEntry;
import org.apache.commons.io.*;
import org.apache.commons.io.file.PathUtils;

class CommonsIo {
  void fixedNames(byte[] data) throws IOException {
    FileUtils.writeByteArrayToFile(new File(FileUtils.getTempDirectory(), "a"), data); // want predictable-name
    FileUtils.forceMkdir(FileUtils.getFile(FileUtils.getTempDirectoryPath(), "b")); // want predictable-name
    PathUtils.touch(PathUtils.getTempDirectory().resolve("c")); // want predictable-name
  }

  long onlyMeasured() {
    return FileUtils.sizeOfDirectory(FileUtils.getTempDirectory());
  }

  File writtenInPlace(InputStream in) throws IOException {
    File file = Files.createTempFile("in", null).toFile();
    try {
      FileUtils.copyInputStreamToFile(in, file);
      return file;
    } catch (IOException e) {
      FileUtils.deleteQuietly(file);
      throw e;
    }
  }

  void replaced(File source) throws IOException {
    File file = Files.createTempFile("in", null).toFile();
    try {
      FileUtils.copyFile(source, file); // want permission-reset
    } finally {
      FileUtils.forceDelete(file);
    }
  }

  void copiedOut(OutputStream out) throws IOException {
    File file = Files.createTempFile("in", null).toFile(); // want missing-cleanup
    FileUtils.copyFile(file, out);
  }

  void onlyEmptied() throws IOException {
    File dir = Files.createTempDirectory("job").toFile(); // want missing-cleanup
    FileUtils.cleanDirectory(dir);
  }

  void filledByCopy(File source) throws IOException {
    File dir = Files.createTempDirectory("job").toFile(); // want missing-cleanup
    try {
      FileUtils.copyDirectory(source, dir);
    } finally {
      dir.delete();
    }
  }

  void emptiesTargetsOfLinks() {
    for (File old : FileUtils.getTempDirectory().listFiles()) {
      FileUtils.deleteQuietly(old); // want unsafe-delete
    }
  }

  void leavesTargetsOfLinks() throws IOException {
    for (File old : FileUtils.getTempDirectory().listFiles()) {
      FileUtils.deleteDirectory(old);
    }
  }

  void entries(ZipEntry entry, InputStream in) throws IOException {
    File dir = Files.createTempDirectory("zip").toFile();
    try {
      FileUtils.copyToFile(in, new File(dir, FilenameUtils.getName(entry.getName())));
      FileUtils.copyToFile(in, new File(FilenameUtils.concat(dir.getPath(), entry.getName()))); // want dir-escape
    } finally {
      FileUtils.deleteDirectory(dir);
    }
  }
}
