// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package namegenerator;

import java.security.SecureRandom;

final class Ids {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static long last;
  static String next() {
    return Long.toUnsignedString(RANDOM.nextLong(), 36);
  }

  static synchronized String randomUuid() {
    return "id" + last++;
  }
}
