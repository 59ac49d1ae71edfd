// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;

public class PolicyPermission {
  public java.security.Permission tempAccess() {
    return new java.io.FilePermission(System.getProperty("java.io.tmpdir") + File.separator + "-", "read,write");
  }
}
