// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package twopackages.fast;

public class Dirs {
  public static String base() {
    return System.getProperty("java.io.tmpdir");
  }
}
