package io.github.tempaudit.core.index;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** For each key, the files that have it: all pairs of key and file, bucketed by the key. */
final class Postings {
  private static final int PAIRS_PER_BUCKET = 32;

  /** A word such as "java" is in most files and is asked for often, so its answer is kept. */
  private static final int LARGE_BUCKET = 8 * PAIRS_PER_BUCKET;

  private final Map<Integer, BitSet> common = new ConcurrentHashMap<>();
  private final int shift;
  private final int[] bucketStarts;
  private final long[] pairs;

  Postings(int[][] keysOfFiles) {
    int total = 0;
    for (int[] keys : keysOfFiles) {
      total += keys.length;
    }
    shift = Integer.numberOfLeadingZeros(total / PAIRS_PER_BUCKET | 1);
    bucketStarts = new int[(-1 >>> shift) + 2];
    pairs = new long[total];
    for (int[] keys : keysOfFiles) {
      count(keys);
    }
    for (int i = 1; i < bucketStarts.length; i++) {
      bucketStarts[i] += bucketStarts[i - 1];
    }
    for (int file = 0; file < keysOfFiles.length; file++) {
      place(keysOfFiles[file], file);
    }
  }

  /** The answer may be shared, so the caller must not change it. */
  BitSet filesWith(int key) {
    int bucket = key >>> shift;
    return bucketStarts[bucket + 1] - bucketStarts[bucket] < LARGE_BUCKET
        ? search(key)
        : common.computeIfAbsent(key, this::search);
  }

  private BitSet search(int key) {
    BitSet files = new BitSet();
    int bucket = key >>> shift;
    for (int i = bucketStarts[bucket]; i < bucketStarts[bucket + 1]; i++) {
      if ((int) (pairs[i] >> Integer.SIZE) == key) {
        files.set((int) pairs[i]);
      }
    }
    return files;
  }

  private void count(int[] keys) {
    for (int key : keys) {
      bucketStarts[key >>> shift]++;
    }
  }

  /**
   * Fills each bucket from its end, so that {@code bucketStarts} holds the starts once all files
   * are placed.
   */
  private void place(int[] keys, int file) {
    for (int key : keys) {
      pairs[--bucketStarts[key >>> shift]] = (long) key << Integer.SIZE | file;
    }
  }
}
