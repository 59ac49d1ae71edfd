package reports.blobstreamwrapped;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;

// Only discard() deletes, and the buffer around the stream hides it from every caller.
public class BlobStreamWrapped {
  private static final class CopyStream extends FileInputStream {
    private final File copy;

    CopyStream(File copy) throws IOException {
      super(copy);
      this.copy = copy;
    }

    void discard() {
      copy.delete();
    }
  }

  public InputStream read(byte[] blob) throws IOException {
    File copy = Files.createTempFile("blob", null).toFile(); // want missing-cleanup
    try {
      Files.write(copy.toPath(), blob);
      return new BufferedInputStream(new CopyStream(copy));
    } catch (IOException e) {
      copy.delete();
      throw e;
    }
  }
}
