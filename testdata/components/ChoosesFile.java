// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;

public class ChoosesFile {
  public javax.swing.JFileChooser chooser() {
    return new javax.swing.JFileChooser(new File(System.getProperty("java.io.tmpdir")));
  }
}
