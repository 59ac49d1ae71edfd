// rules: missing-cleanup, delete-on-exit
import java.io.File;
import java.io.IOException;
import java.lang.ref.Cleaner;

public class CleanerState implements AutoCloseable {
  private static final Cleaner CLEANER = Cleaner.create();
  private static final class State implements Runnable {
    private final File file;
    State(File file) {
      this.file = file;
    }
    @Override
    public void run() {
      file.delete();
    }
  }

  private final Cleaner.Cleanable cleanable;
  public CleanerState() throws IOException {
    cleanable = CLEANER.register(this, new State(File.createTempFile("body", null)));
  }

  @Override
  public void close() {
    cleanable.clean();
  }
}
