// rules: shared-permissions
import com.sun.jna.Platform;
import java.io.*;
import org.apache.commons.lang3.SystemUtils;
import org.codehaus.plexus.util.Os;

/** Only the branch for Windows is exempt. */
class Platforms {
  File jna() throws IOException {
    return Platform.isWindows() ? File.createTempFile("run", ".bat") : null;
  }

  File commons() throws IOException {
    return SystemUtils.IS_OS_WINDOWS_10 ? File.createTempFile("run", ".bat") : null;
  }

  File plexus() throws IOException {
    return Os.isFamily(Os.FAMILY_WINDOWS) ? File.createTempFile("run", ".bat") : null;
  }

  File otherFamily() throws IOException {
    return Os.isFamily("mac") ? File.createTempFile("run", ".sh") : null; // want shared-permissions
  }

  File notWindows() throws IOException {
    return Platform.isWindows() ? null : File.createTempFile("run", ".sh"); // want shared-permissions
  }

  File byNumber() throws IOException {
    return Platform.getOSType() == Platform.WINDOWS ? File.createTempFile("run", ".bat") : null;
  }
}
