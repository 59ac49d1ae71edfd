// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package platformclass;

enum Os {
  WINDOWS, OTHER;
  static Os current() {
    return System.getProperty("os.name").startsWith("Windows") ? WINDOWS : OTHER;
  }
}
