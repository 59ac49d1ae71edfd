import java.io.*;
import java.nio.file.*;
import org.apache.commons.io.FileCleaningTracker;

/** APIs that delete a path or take the duty over. */
class TakenOver {
  void tracked(FileCleaningTracker tracker, Object owner) throws IOException {
    tracker.track(Files.createTempFile("page", null).toFile(), owner);
  }

  void lucene() throws IOException {
    org.apache.lucene.util.IOUtils.rm(Files.createTempDirectory("index"));
  }

  void movedToTheCluster(org.apache.hadoop.fs.FileSystem cluster, org.apache.hadoop.fs.Path target) throws IOException {
    Path part = Files.createTempFile("part", null);
    cluster.moveFromLocalFile(new org.apache.hadoop.fs.Path(part.toString()), target);
  }

  void helperOfAnotherModule() throws IOException {
    com.acme.Disk.deleteRecursively(Files.createTempDirectory("job"));
  }

  void onlyEmptied() throws IOException {
    org.apache.flink.util.FileUtils.cleanDirectory(Files.createTempDirectory("job").toFile()); // want missing-cleanup
  }
}
