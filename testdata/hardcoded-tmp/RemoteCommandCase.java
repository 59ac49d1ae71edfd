// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.IOException;

public class RemoteCommandCase {
  Process remoteCommand(String host) throws IOException {
    return new ProcessBuilder("ssh", host, "sh", "/tmp/install.sh").start();
  }
}
