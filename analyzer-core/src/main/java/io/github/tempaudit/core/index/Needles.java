package io.github.tempaudit.core.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for many strings at once. It hashes three bytes at every second position of the text. The
 * table has two adjacent three-byte parts of each needle, so one of them is met wherever the needle
 * starts.
 */
public final class Needles {
  private static final int TABLE_BITS = 14;
  private static final int PART = 3;
  private static final int STRIDE = 2;

  /** A needle, and where in it stand the three bytes that lead here. */
  private record Part(String needle, int offset, @Nullable Part next) {}

  private final @Nullable Part[] parts = new Part[1 << TABLE_BITS];

  /** The needles that are too short for the table, or not ASCII. */
  private final List<byte[]> others = new ArrayList<>();

  public Needles(Collection<String> words) {
    for (String word : words) {
      byte[] bytes = word.getBytes(UTF_8);
      if (bytes.length < PART + STRIDE - 1 || bytes.length != word.length()) {
        others.add(bytes);
        continue;
      }
      // The middle of a name is rarer than its "create" or its "File".
      int first = (bytes.length - PART - STRIDE + 1) / 2;
      for (int offset = first; offset < first + STRIDE; offset++) {
        int slot = slot(bytes, offset);
        parts[slot] = new Part(word, offset, parts[slot]);
      }
    }
  }

  public boolean occurIn(byte[] bytes, int from, int to) {
    @Nullable Part[] table = parts;
    for (int at = from; at <= to - PART; at += STRIDE) {
      Part part = table[slot(bytes, at)];
      if (part != null && anyMatchesAt(part, bytes, at, from, to)) {
        return true;
      }
    }
    return !others.isEmpty() && othersOccurIn(bytes, from, to);
  }

  private static boolean anyMatchesAt(Part first, byte[] bytes, int at, int from, int to) {
    for (Part part = first; part != null; part = part.next()) {
      String needle = part.needle();
      int start = at - part.offset();
      if (start >= from && start + needle.length() <= to) {
        int same = 0;
        while (same < needle.length() && bytes[start + same] == needle.charAt(same)) {
          same++;
        }
        if (same == needle.length()) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean othersOccurIn(byte[] bytes, int from, int to) {
    for (byte[] needle : others) {
      for (int at = from; at + needle.length <= to; at++) {
        if (needle.length == 0
            || (bytes[at] == needle[0]
                && Arrays.equals(bytes, at, at + needle.length, needle, 0, needle.length))) {
          return true;
        }
      }
    }
    return false;
  }

  private static int slot(byte[] bytes, int at) {
    return (bytes[at] << 9 ^ bytes[at + 1] << 5 ^ bytes[at + 2]) & ((1 << TABLE_BITS) - 1);
  }
}
