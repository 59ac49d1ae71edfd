// rules: missing-cleanup, delete-on-exit
import java.io.File;
import java.io.IOException;

public class CallbackDeletes {
  public interface Listener {
    void done();
    void failed(Exception cause);
  }

  public interface Transport {
    void send(File file, Listener listener);
  }

  public void send(Transport transport) throws IOException {
    final File file = File.createTempFile("body", null);
    transport.send(file, new Listener() {
      @Override
      public void done() {
        file.delete();
      }
      @Override
      public void failed(Exception cause) {
        file.delete();
      }
    });
  }
}
