// rules: missing-cleanup, delete-on-exit
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Function;

public class Handovers {
  record Guard(Path path) implements AutoCloseable {
    @Override
    public void close() throws IOException {
      Files.deleteIfExists(path);
    }
  }

  void guarded(byte[] data) throws IOException {
    try (Guard guard = new Guard(Files.createTempFile("body", null))) {
      Files.write(guard.path(), data);
    }
  }

  record Lease(File file) implements AutoCloseable {
    @Override
    public void close() {
      file.delete();
    }
  }

  long ownerNeverClosed() throws IOException {
    Lease lease = new Lease(File.createTempFile("body", null)); // want missing-cleanup
    return lease.file().length();
  }

  record Attachment(String title, Path file) {}
  Attachment returnedInRecord() throws IOException {
    return new Attachment("invoice", Files.createTempFile("invoice", ".pdf"));
  }

  record Probe(File file) {}
  long recordDropped() throws IOException {
    return new Probe(File.createTempFile("probe", null)).file().length(); // want missing-cleanup
  }

  InputStream anonymousSelfDeletingStream() throws IOException {
    File file = File.createTempFile("body", null);
    try {
      return new FileInputStream(file) {
        @Override
        public void close() throws IOException {
          try {
            super.close();
          } finally {
            file.delete();
          }
        }
      };
    } catch (IOException e) {
      file.delete();
      throw e;
    }
  }

  static final class VanishingStream extends FilterInputStream {
    private final File file;
    VanishingStream(InputStream in, File file) {
      super(in);
      this.file = file;
    }
    @Override
    public void close() throws IOException {
      file.delete();
      super.close();
    }
  }

  InputStream namedSelfDeletingStream(InputStream in) throws IOException {
    return new BufferedInputStream(new VanishingStream(in, File.createTempFile("body", null)));
  }

  private static File scratch() throws IOException {
    return File.createTempFile("scratch", null);
  }

  private static File scratchOrNull() {
    try {
      return scratch();
    } catch (IOException e) {
      return null;
    }
  }

  long dropsThroughTwoFactories() {
    File file = scratchOrNull(); // want missing-cleanup
    return file == null ? 0 : file.length();
  }

  void deletesThroughTwoFactories() {
    File file = scratchOrNull();
    if (file != null) {
      file.delete();
    }
  }

  private static void finish(File file, boolean keep) {
    if (!keep) {
      file.delete();
    }
  }

  void helperToldToDelete() throws IOException {
    finish(File.createTempFile("body", null), false);
  }

  void helperToldToKeep() throws IOException {
    finish(File.createTempFile("body", null), true); // want missing-cleanup
  }

  private static void cleanUp(File file) {
    System.out.println("done with " + file.length() + " bytes");
  }

  void helperOnlySoundsLikeCleanup() throws IOException {
    cleanUp(File.createTempFile("body", null)); // want missing-cleanup
  }

  private static void sendAndDiscard(Path file, OutputStream out) throws IOException {
    try {
      Files.copy(file, out);
    } finally {
      Files.delete(file);
    }
  }

  void calleeTakesOver(OutputStream out) throws IOException {
    sendAndDiscard(Files.createTempFile("body", null), out);
  }

  static <T> T withTempFile(Function<File, T> work) throws IOException {
    File file = File.createTempFile("body", null);
    try {
      return work.apply(file);
    } finally {
      file.delete();
    }
  }

  long loaned() throws IOException {
    return withTempFile(File::length);
  }

  static final class Trash {
    private static final Set<File> PENDING = new HashSet<>();
    static void add(File file) {
      PENDING.add(file);
    }
    static void empty() {
      PENDING.forEach(File::delete);
    }
  }

  void registered() throws IOException {
    Trash.add(File.createTempFile("body", null));
  }

  static final class Job implements Runnable {
    private final File input;
    Job(File input) {
      this.input = input;
    }
    @Override
    public void run() {
      input.delete();
    }
  }

  void taskDeletes(Executor executor) throws IOException {
    executor.execute(new Job(File.createTempFile("body", null)));
  }

  static final class Body implements Closeable {
    private final File file;
    private final boolean temporary;
    Body(File file, boolean temporary) {
      this.file = file;
      this.temporary = temporary;
    }
    @Override
    public void close() {
      if (temporary) {
        file.delete();
      }
    }
  }

  void ownerToldItIsTemporary() throws IOException {
    try (Body body = new Body(File.createTempFile("body", null), true)) {
      System.out.println("sent");
    }
  }

  void ownerToldItIsNot() throws IOException {
    try (Body body = new Body(File.createTempFile("body", null), false)) { // want missing-cleanup
      System.out.println("sent");
    }
  }

  static final class Scratch implements AutoCloseable {
    final Path path;
    private Scratch(Path path) {
      this.path = path;
    }
    static Scratch create() throws IOException {
      return new Scratch(Files.createTempFile("scratch", null));
    }
    @Override
    public void close() throws IOException {
      Files.delete(path);
    }
  }

  void closesFactorysOwner(byte[] data) throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Files.write(scratch.path, data);
    }
  }

  void dropsFactorysOwner(byte[] data) throws IOException {
    Files.write(Scratch.create().path, data); // want missing-cleanup
  }
}
