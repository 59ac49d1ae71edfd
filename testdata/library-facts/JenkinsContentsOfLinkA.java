package assumed.jenkinscontentsoflinka;

import hudson.Util;
import java.io.File;
import java.io.IOException;

// Jenkins asks Files.isDirectory of the argument, so it empties the target of a link planted there.
public class JenkinsContentsOfLinkA {
  public void resetStaging() throws IOException {
    Util.deleteContentsRecursive(new File(System.getProperty("java.io.tmpdir"), "plugin-staging")); // want unsafe-delete
  }
}
