package assumed.librarytempunknowna;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.spark.network.util.JavaUtils;

// Spark's createDirectory makes a directory with a random name and default permissions, and never deletes it.
public class LibraryTempUnknownA {
  public void spill(byte[] block) throws IOException {
    File dir = JavaUtils.createDirectory(System.getProperty("java.io.tmpdir"), "shuffle"); // want missing-cleanup shared-permissions
    Files.write(new File(dir, "block-0").toPath(), block);
  }
}
