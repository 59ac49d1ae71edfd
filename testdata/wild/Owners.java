import java.io.*;
import java.nio.file.*;
import java.nio.file.attribute.*;
import java.util.*;
import java.util.zip.*;

public class Owners {
  static class Area implements Closeable {
    private final Set<Path> made = new HashSet<>();

    Path next() throws IOException {
      Path file = Files.createTempFile("layer", null);
      made.add(file);
      return file;
    }

    @Override
    public void close() throws IOException {
      for (Path file : made) {
        Files.delete(file);
      }
    }
  }

  static class Layer {
    private final Path content;

    Layer(Path content) {
      this.content = content;
    }
  }

  public Layer heldTwiceAndRemovedOnce(Area area) throws IOException {
    return new Layer(area.next());
  }

  interface Source {
    void fill(OutputStream out);
  }

  private static class Spill extends ByteArrayOutputStream {
    private final Path file;

    Spill() throws IOException {
      file = Files.createTempFile("spill", null); // want missing-cleanup
    }
  }

  void ownerGivenToUnseenCode(Source source) throws IOException {
    source.fill(new Spill());
  }

  public void registeredBeforeItIsMade(byte[] data) throws IOException {
    File file = new File(System.getProperty("java.io.tmpdir"), UUID.randomUUID().toString());
    file.deleteOnExit();
    Files.write(file.toPath(), data); // want shared-permissions delete-on-exit
  }

  void keptOnRequest(boolean keep) throws IOException {
    Path file = Files.createTempFile("body", null); // want missing-cleanup:pedantic
    if (!keep) {
      Files.delete(file);
    }
  }

  @org.junit.jupiter.api.io.TempDir static Path injected;

  InputStream inAnInjectedDirectory() throws IOException {
    return Files.newInputStream(Files.createTempFile(injected, "body", null));
  }

  private Path last;

  java.util.concurrent.Callable<Path> givenToWhoeverCalls() {
    return () -> last = Files.createTempFile("dump", null);
  }

  static class Work implements Closeable {
    private final Path file;

    Work() throws IOException {
      file = Files.createTempFile("work", null);
    }

    @Override
    public void close() throws IOException {
      Files.delete(file);
    }
  }

  public Work anonymousOwner() throws IOException {
    return new Work() {};
  }
}
