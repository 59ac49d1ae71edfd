// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package ownfile;

class File {
  static String createTempFile(String prefix, String suffix) {
    return prefix + suffix;
  }
}
