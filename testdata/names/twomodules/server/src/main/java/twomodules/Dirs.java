// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package twomodules;

class Dirs {
  static String base() {
    return System.getProperty("user.home");
  }
}
