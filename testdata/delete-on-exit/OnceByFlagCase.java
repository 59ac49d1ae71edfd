// rules: missing-cleanup, delete-on-exit
import java.io.File;
import java.io.IOException;

public class OnceByFlagCase {
  public static class OnceByFlag {
    private static boolean loaded;
    public static synchronized void load() throws IOException {
      if (loaded) {
        return;
      }
      File library = File.createTempFile("codec", ".so");
      library.deleteOnExit();
      System.load(library.getPath());
      loaded = true;
    }
  }
}
