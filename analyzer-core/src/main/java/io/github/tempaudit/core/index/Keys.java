package io.github.tempaudit.core.index;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The distinct keys of one file. A key is the hash of an identifier and the role it plays. */
final class Keys {
  static final int MENTIONED = 0;
  static final int DECLARED = 0x5BD1E995;
  static final int EXTENDED = 0x27D4EB2F;

  private static final int INITIAL_SLOTS = 2048;

  /**
   * The largest table that is reused for the next file. A larger one does not fit the processor's
   * cache.
   */
  private static final int KEPT_SLOTS = 4096;

  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  /** Hashes of 64 bits, so that a new identifier is not taken for one that was seen. */
  private long[] slots = new long[INITIAL_SLOTS];

  private int[] usedSlots = new int[INITIAL_SLOTS / 2];
  private int size;

  static long extend(long hash, byte next) {
    return (hash ^ next) * MULTIPLIER + 1;
  }

  static long hash(String identifier) {
    long hash = 0;
    for (byte b : identifier.getBytes(UTF_8)) {
      hash = extend(hash, b);
    }
    return hash;
  }

  static int key(long hash, int role) {
    return shortened(withRole(hash, role));
  }

  /** Never zero, which marks an empty slot. */
  private static long withRole(long hash, int role) {
    return (hash ^ role) * MULTIPLIER | 1;
  }

  private static int shortened(long key) {
    return (int) (key >>> Integer.SIZE);
  }

  /** Returns whether the file had no such key yet. */
  boolean add(long hash, int role) {
    boolean added = insert(withRole(hash, role));
    if (size == usedSlots.length) {
      grow();
    }
    return added;
  }

  /** Returns the keys, and starts afresh. */
  int[] drain() {
    int[] keys = new int[size];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = shortened(slots[usedSlots[i]]);
      slots[usedSlots[i]] = 0;
    }
    size = 0;
    if (slots.length > KEPT_SLOTS) {
      slots = new long[INITIAL_SLOTS];
      usedSlots = new int[INITIAL_SLOTS / 2];
    }
    return keys;
  }

  private boolean insert(long key) {
    long[] table = slots;
    int mask = table.length - 1;
    for (int slot = shortened(key) & mask; table[slot] != key; slot = (slot + 1) & mask) {
      if (table[slot] == 0) {
        table[slot] = key;
        usedSlots[size++] = slot;
        return true;
      }
    }
    return false;
  }

  private void grow() {
    long[] old = slots;
    int[] used = usedSlots;
    slots = new long[2 * old.length];
    usedSlots = new int[old.length];
    size = 0;
    for (int slot : used) {
      insert(old[slot]);
    }
  }
}
