// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.IOException;

public class PhasesCase {
  static class Phases {
    private File dir;
    void reserve() throws IOException {
      dir = File.createTempFile("work", null);
      dir.delete();
    }
    void populate() {
      dir.mkdirs(); // want recreate-race
    }
    void run() throws IOException {
      reserve();
      populate();
    }
  }
}
