package assumed.camelremovedira;

import java.io.File;
import org.apache.camel.util.FileUtil;

// Camel's removeDir descends by File.isDirectory, so it follows links at every level.
public class CamelRemoveDirA {
  public void clearSpool() {
    FileUtil.removeDir(new File(System.getProperty("java.io.tmpdir"), "route-spool")); // want unsafe-delete
  }
}
