package assumed.jgittempdira;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.jgit.util.FileUtils;

// JGit makes a temp file, deletes it and calls mkdir. With no parent, that is in the shared directory.
public class JgitTempDirA {
  public File checkoutFor(String config) throws IOException {
    File clone = FileUtils.createTempDir("clone", ".git", null); // want missing-cleanup:note recreate-race
    Files.writeString(clone.toPath().resolve("config"), config);
    return clone;
  }
}
