import java.io.*;
import java.nio.file.*;
import net.lingala.zip4j.model.FileHeader;
import org.apache.commons.compress.archivers.tar.*;

class Archives {
  void unpack(TarArchiveInputStream tar, TarArchiveEntry entry, FileHeader header) throws IOException {
    Path dir = Files.createTempDirectory("tar");
    try {
      Files.copy(tar, dir.resolve(entry.getName())); // want dir-escape
      Files.copy(tar, dir.resolve(header.getFileName())); // want dir-escape
      Files.copy(tar, entry.resolveIn(dir));
    } finally {
      org.apache.commons.io.file.PathUtils.deleteDirectory(dir);
    }
  }
}
