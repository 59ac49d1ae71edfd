// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package threehops.env;

public final class Env {
  public static String temp() {
    return System.getProperty("java.io.tmpdir");
  }
}
