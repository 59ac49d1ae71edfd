package io.github.tempaudit.core.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Collection;

/** Looks for many strings at once: a table of their last bytes rules out nearly every position. */
final class Needles {
  private static final int TABLE_BITS = 15;

  private final byte[][] needles;
  private final boolean[] endings = new boolean[1 << TABLE_BITS];
  private final int windowMask;

  Needles(Collection<String> words) {
    needles = new byte[words.size()][];
    int window = Integer.BYTES;
    int count = 0;
    for (String word : words) {
      if (word.isEmpty()) {
        throw new IllegalArgumentException("a needle must not be empty");
      }
      needles[count] = word.getBytes(UTF_8);
      window = Math.min(window, needles[count++].length);
    }
    windowMask = -1 >>> (Integer.SIZE - Byte.SIZE * window);
    for (byte[] needle : needles) {
      int ending = 0;
      for (byte b : needle) {
        ending = ending << Byte.SIZE | (b & 0xFF);
      }
      endings[slot(ending & windowMask)] = true;
    }
  }

  boolean occurIn(byte[] bytes, int from, int to) {
    boolean[] table = endings;
    int mask = windowMask;
    int window = 0;
    for (int i = from; i < to; i++) {
      window = window << Byte.SIZE | (bytes[i] & 0xFF);
      if (table[slot(window & mask)] && oneEndsAt(bytes, from, i + 1)) {
        return true;
      }
    }
    return false;
  }

  private boolean oneEndsAt(byte[] bytes, int from, int end) {
    for (byte[] needle : needles) {
      int start = end - needle.length;
      if (start >= from
          && bytes[start] == needle[0]
          && Arrays.equals(bytes, start, end, needle, 0, needle.length)) {
        return true;
      }
    }
    return false;
  }

  private static int slot(int window) {
    return (window * 0x9E3779B1) >>> (Integer.SIZE - TABLE_BITS);
  }
}
