// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

public class HeapDumper {
  private final com.sun.management.HotSpotDiagnosticMXBean bean = null;
  public File dump() throws IOException {
    File file = Files.createTempFile("heap", ".hprof").toFile();
    file.delete();
    bean.dumpHeap(file.getAbsolutePath(), true); // want recreate-race
    return file;
  }
}
