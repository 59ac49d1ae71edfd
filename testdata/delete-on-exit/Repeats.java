// rules: missing-cleanup, delete-on-exit
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

public class Repeats {
  public File libraryMethod() throws IOException {
    File file = File.createTempFile("export", null); // want delete-on-exit
    file.deleteOnExit();
    return file;
  }

  static class Upload implements HttpHandler {
    @Override
    public void handle(HttpExchange exchange) throws IOException {
      File file = File.createTempFile("upload", null); // want delete-on-exit
      file.deleteOnExit();
      Files.write(file.toPath(), exchange.getRequestBody().readAllBytes());
    }
  }

  static class Batch {
    public static void main(String[] args) throws IOException {
      for (String arg : args) {
        File file = File.createTempFile("item", null); // want delete-on-exit
        file.deleteOnExit();
        Files.writeString(file.toPath(), arg);
      }
    }
  }

  public static class PerInstance {
    private final File file;
    public PerInstance() throws IOException {
      file = File.createTempFile("buffer", null); // want delete-on-exit
      file.deleteOnExit();
    }
  }

  static class InStaticBlock {
    static final File ICON;
    static {
      try {
        ICON = File.createTempFile("icon", ".png");
        ICON.deleteOnExit();
      } catch (IOException e) {
        throw new ExceptionInInitializerError(e);
      }
    }
  }

  static class InStaticField {
    private static final File ICON = extract();
    private static File extract() {
      try {
        File file = File.createTempFile("icon", ".png");
        file.deleteOnExit();
        return file;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  static class HelperOfMain {
    public static void main(String... args) throws IOException {
      prepare();
    }
    private static void prepare() throws IOException {
      File.createTempFile("once", null).deleteOnExit();
    }
  }

  static class HelperInLoop {
    public static void main(String[] args) throws IOException {
      for (int i = 0; i < args.length; i++) {
        prepare();
      }
    }
    private static void prepare() throws IOException {
      File.createTempFile("each", null).deleteOnExit(); // want delete-on-exit
    }
  }

  public static class LazySingleton {
    private static File helper;
    public static synchronized File helper() throws IOException {
      if (helper == null) {
        helper = File.createTempFile("helper", null);
        helper.deleteOnExit();
      }
      return helper;
    }
  }

  public void fallbackAfterFalse(byte[] data) throws IOException {
    File file = File.createTempFile("body", null);
    try {
      Files.write(file.toPath(), data);
    } finally {
      if (!file.delete()) {
        file.deleteOnExit();
      }
    }
  }

  public void fallbackAfterException() throws IOException {
    Path file = Files.createTempFile("body", null);
    try {
      Files.delete(file);
    } catch (IOException e) {
      file.toFile().deleteOnExit();
    }
  }

  public void besidesFinally(byte[] data) throws IOException {
    File file = File.createTempFile("body", null); // want delete-on-exit
    file.deleteOnExit();
    try {
      Files.write(file.toPath(), data);
    } finally {
      file.delete();
    }
  }

  public void notATempFile(File pidFile) {
    pidFile.deleteOnExit();
  }

  static class ParentThenChild {
    public static void main(String[] args) throws IOException {
      File dir = Files.createTempDirectory("native").toFile();
      dir.deleteOnExit();
      File file = new File(dir, "libcodec.so");
      file.deleteOnExit();
      Files.writeString(file.toPath(), args[0]);
    }
  }
}
