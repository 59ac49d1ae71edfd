package io.github.tempaudit.core.value;

/** Finds a key's position in an array, by open addressing. */
final class HashIndex {
  private final Object[] keys;
  private final int[] hashes;

  /** Each holds a position plus one, or zero. At least half are zero. */
  private final int[] cells;

  HashIndex(Object[] keys, int[] hashes) {
    this.keys = keys;
    this.hashes = hashes;
    this.cells = new int[4 * Integer.highestOneBit(keys.length)];
    for (int i = 0; i < keys.length; i++) {
      int cell = firstCell(hashes[i]);
      while (cells[cell] != 0) {
        cell = (cell + 1) & (cells.length - 1);
      }
      cells[cell] = i + 1;
    }
  }

  private int firstCell(int hash) {
    return ((hash * 0x9E3779B9) >>> 8) & (cells.length - 1);
  }

  /** The position, or -1. */
  @SuppressWarnings("ReferenceEquality") // Identity spares most comparisons.
  int find(Object key, int hash) {
    for (int cell = firstCell(hash); cells[cell] != 0; cell = (cell + 1) & (cells.length - 1)) {
      int at = cells[cell] - 1;
      if (hashes[at] == hash && (keys[at] == key || key.equals(keys[at]))) {
        return at;
      }
    }
    return -1;
  }
}
