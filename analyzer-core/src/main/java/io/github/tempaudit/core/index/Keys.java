package io.github.tempaudit.core.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** The distinct keys of one file. A key is the hash of an identifier and the role it plays. */
final class Keys {
  static final int MENTIONED = 0;
  static final int DECLARED = 0x5BD1E995;
  static final int EXTENDED = 0x27D4EB2F;

  private static final int INITIAL_SLOTS = 2048;

  private int[] slots = new int[INITIAL_SLOTS];
  private int[] keys = new int[INITIAL_SLOTS / 2];
  private int size;

  static int extend(int hash, byte next) {
    return (hash ^ next) * 0x01000193 + 1;
  }

  static int hash(String identifier) {
    int hash = 0;
    for (byte b : identifier.getBytes(UTF_8)) {
      hash = extend(hash, b);
    }
    return hash;
  }

  /** Never zero, which marks an empty slot. */
  static int key(int hash, int role) {
    int key = (hash ^ role) * 0x9E3779B1;
    return key == 0 ? 1 : key;
  }

  void add(int hash, int role) {
    int key = key(hash, role);
    if (insert(key)) {
      keys[size++] = key;
      if (size == keys.length) {
        grow();
      }
    }
  }

  /** Returns the keys, and starts afresh. */
  int[] drain() {
    int[] result = Arrays.copyOf(keys, size);
    size = 0;
    if (slots.length == INITIAL_SLOTS) {
      Arrays.fill(slots, 0);
    } else {
      slots = new int[INITIAL_SLOTS];
      keys = new int[INITIAL_SLOTS / 2];
    }
    return result;
  }

  private boolean insert(int key) {
    int[] table = slots;
    int mask = table.length - 1;
    for (int slot = (key ^ key >>> 16) & mask; table[slot] != key; slot = (slot + 1) & mask) {
      if (table[slot] == 0) {
        table[slot] = key;
        return true;
      }
    }
    return false;
  }

  private void grow() {
    slots = new int[2 * slots.length];
    keys = Arrays.copyOf(keys, slots.length / 2);
    for (int i = 0; i < size; i++) {
      insert(keys[i]);
    }
  }
}
