// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.IOException;

public class FolderRule {
  private final File parentFolder;
  private File folder;
  public FolderRule() {
    this(null);
  }

  public FolderRule(File parentFolder) {
    this.parentFolder = parentFolder;
  }

  public void create() throws IOException {
    folder = createIn(parentFolder);
  }

  private static File createIn(File parent) throws IOException {
    File created = null;
    for (int i = 0; i < 1000; i++) {
      File marker = File.createTempFile("rule", ".tmp", parent);
      String name = marker.toString();
      created = new File(name.substring(0, name.length() - ".tmp".length()));
      if (created.mkdir()) { // want recreate-race
        marker.delete();
        return created;
      }
      marker.delete();
    }
    throw new IOException("gave up at " + created);
  }
}
