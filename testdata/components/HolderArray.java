// rules: missing-cleanup, delete-on-exit
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

public class HolderArray {
  public void run(Consumer<Runnable> retrier) {
    File[] holder = new File[1];
    try {
      retrier.accept(() -> {
        try {
          holder[0] = File.createTempFile("body", null);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      });
    } finally {
      if (holder[0] != null) {
        holder[0].delete();
      }
    }
  }
}
