// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

public class ScriptRunner {
  public int run(String source) throws Exception {
    File script = File.createTempFile("task", ".groovy"); // want shared-permissions
    try (PrintWriter out = new PrintWriter(new OutputStreamWriter(new FileOutputStream(script), StandardCharsets.UTF_8))) {
      out.print(source);
    }
    try {
      return new ProcessBuilder("groovy", script.getPath()).inheritIO().start().waitFor();
    } finally {
      script.delete();
    }
  }
}
