// rules: missing-cleanup, delete-on-exit
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

public class AtomicWriter extends Writer {
  private final Path part;
  private final Path target;
  private final Writer out;
  public AtomicWriter(Path target) throws IOException {
    this.target = target;
    part = Files.createTempFile(target.getParent(), "atomic", null);
    try {
      out = Files.newBufferedWriter(part);
    } catch (IOException e) {
      try {
        Files.deleteIfExists(part);
      } catch (IOException second) {
        e.addSuppressed(second);
      }
      throw e;
    }
  }

  @Override
  public void write(char[] text, int from, int length) throws IOException {
    out.write(text, from, length);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    try {
      out.close();
      Files.move(part, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }
}
