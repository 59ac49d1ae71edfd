// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package wrappedproperty;

final class Props {
  static String get(String key, String fallback) {
    String value = null;
    try {
      value = java.security.AccessController.doPrivileged(new java.security.PrivilegedAction<String>() {
        @Override
        public String run() {
          return System.getProperty(key);
        }
      });
    } catch (SecurityException e) {
      System.err.println(e);
    }
    return value == null ? fallback : value;
  }
}
