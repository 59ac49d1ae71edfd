package assumed.deletethatleavestreea;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jgit.util.FileUtils;

// Without RECURSIVE, JGit's delete leaves a directory that has entries.
public class DeleteThatLeavesTreeA {
  public void stage(String patch) throws IOException {
    Path dir = Files.createTempDirectory("patches"); // want missing-cleanup
    try {
      Files.writeString(dir.resolve("0001.patch"), patch);
    } finally {
      FileUtils.delete(dir.toFile(), FileUtils.RETRY | FileUtils.IGNORE_ERRORS);
    }
  }
}
