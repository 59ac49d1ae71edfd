// rules: shared-permissions
package importedtwice;

import static java.nio.file.Files.createTempFile;
import static java.io.File.createTempFile;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;

class ImportedTwice {
  File readable() throws IOException {
    return createTempFile("report", ".txt"); // want shared-permissions
  }

  Path ownerOnly(FileAttribute<?>[] attributes) throws IOException {
    return createTempFile("report", ".txt", attributes);
  }
}
