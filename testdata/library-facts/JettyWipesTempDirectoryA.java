package assumed.jettywipestempdirectorya;

import java.io.File;
import org.eclipse.jetty.ee10.webapp.WebAppContext;

// Jetty resolves the path's links, and at start and stop deletes the tree with File.listFiles.
public class JettyWipesTempDirectoryA {
  public void configure(WebAppContext context) {
    context.setTempDirectory(new File(System.getProperty("java.io.tmpdir"), "console-webapp")); // want unsafe-delete predictable-name
  }
}
