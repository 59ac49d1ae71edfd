// rules: unsafe-delete
import cn.hutool.core.io.FileUtil;
import com.google.common.io.MoreFiles;
import java.io.*;
import org.apache.commons.io.FileUtils;

/** Which of the libraries' deletions and walks go through links. */
class LibraryDeletions {
  private static final File CACHE = new File(System.getProperty("java.io.tmpdir"), "cache");

  void hutoolCleans() {
    FileUtil.clean(CACHE); // want unsafe-delete
  }

  void hutoolByPath() {
    FileUtil.del(CACHE.toPath());
  }

  void plexusAtExit() throws IOException {
    org.codehaus.plexus.util.FileUtils.forceDeleteOnExit(CACHE); // want unsafe-delete
  }

  void commonsAtExit() throws IOException {
    FileUtils.forceDeleteOnExit(CACHE);
  }

  void commonsWalk() {
    FileUtils.listFiles(CACHE, null, true).forEach(File::delete); // want unsafe-delete
  }

  void commonsListing() {
    FileUtils.listFiles(CACHE, null, false).forEach(File::delete);
  }

  void guavaWalkOfFiles() {
    for (File each : com.google.common.io.Files.fileTraverser().depthFirstPostOrder(CACHE)) { // want unsafe-delete
      each.delete();
    }
  }

  void guavaWalkOfPaths() {
    for (java.nio.file.Path each : MoreFiles.fileTraverser().depthFirstPostOrder(CACHE.toPath())) {
      each.toFile().delete();
    }
  }

  void commonsEmptiesWhatTheNameLeadsTo() throws IOException {
    FileUtils.cleanDirectory(CACHE); // want unsafe-delete
  }

  void nobodyCanHavePlantedThisName() throws IOException {
    FileUtils.deleteQuietly(java.nio.file.Files.createTempDirectory("job").toFile());
  }
}
