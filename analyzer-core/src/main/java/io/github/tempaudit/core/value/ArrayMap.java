package io.github.tempaudit.core.value;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A small immutable map that keeps its insertion order. The engine copies, compares and walks such
 * maps at every step, so it is a few arrays: each key is hashed once, a copy shares what it does
 * not change, and a loop goes by position.
 */
@SuppressWarnings({"unchecked", "ReferenceEquality"}) // The arrays hold only keys and values.
public final class ArrayMap<K, V> extends AbstractMap<K, V> {
  private static final ArrayMap<?, ?> EMPTY =
      new ArrayMap<>(new Object[0], new int[0], new Object[0]);

  /** Up to this size, a search reads all the hashes. */
  private static final int SMALL = 8;

  private final Object[] keys;
  private final int[] hashes;
  private final Object[] values;

  /** For a larger map, built by the first search. */
  private @Nullable HashIndex lookup;

  private ArrayMap(Object[] keys, int[] hashes, Object[] values) {
    this.keys = keys;
    this.hashes = hashes;
    this.values = values;
  }

  public static <K, V> ArrayMap<K, V> empty() {
    return (ArrayMap<K, V>) EMPTY;
  }

  public static <K, V> Builder<K, V> builder() {
    return new Builder<>(empty(), 0, 4);
  }

  public static <K, V> ArrayMap<K, V> copyOf(Map<K, V> map) {
    if (map instanceof ArrayMap<K, V> same) {
      return same;
    }
    Builder<K, V> copy = builder();
    map.forEach(copy::put);
    return copy.build();
  }

  @Override
  public int size() {
    return keys.length;
  }

  @Override
  public boolean isEmpty() {
    return keys.length == 0;
  }

  public K key(int index) {
    return (K) keys[index];
  }

  public V value(int index) {
    return (V) values[index];
  }

  /** The key's position, or -1. */
  public int indexOf(Object key) {
    return keys.length == 0 ? -1 : indexOf(key, key.hashCode());
  }

  int indexOf(Object key, int hash) {
    if (keys.length <= SMALL) {
      return search(keys, hashes, keys.length, key, hash);
    }
    HashIndex known = lookup;
    if (known == null) {
      known = new HashIndex(keys, hashes);
      lookup = known;
    }
    return known.find(key, hash);
  }

  /** The position here of the key that another map has at that position, or -1. */
  public int indexOfKeyIn(ArrayMap<K, ?> other, int index) {
    return index < keys.length && keys[index] == other.keys[index]
        ? index
        : indexOf(other.keys[index], other.hashes[index]);
  }

  /** The value here of the key that another map has at that position. */
  public @Nullable V getKeyIn(ArrayMap<K, ?> other, int index) {
    int own = indexOfKeyIn(other, index);
    return own < 0 ? null : value(own);
  }

  private static int search(Object[] keys, int[] hashes, int size, Object key, int hash) {
    for (int i = 0; i < size; i++) {
      if (hashes[i] == hash && (keys[i] == key || key.equals(keys[i]))) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public @Nullable V get(Object key) {
    int index = indexOf(key);
    return index < 0 ? null : value(index);
  }

  @Override
  public boolean containsKey(Object key) {
    return indexOf(key) >= 0;
  }

  /** A key that is there already keeps its position. */
  public ArrayMap<K, V> with(K key, V value) {
    int hash = key.hashCode();
    int index = indexOf(key, hash);
    if (index >= 0) {
      return withValue(index, value);
    }
    int size = keys.length;
    ArrayMap<K, V> more =
        new ArrayMap<>(
            resized(keys, size + 1), Arrays.copyOf(hashes, size + 1), resized(values, size + 1));
    more.keys[size] = key;
    more.hashes[size] = hash;
    more.values[size] = value;
    return more;
  }

  public ArrayMap<K, V> withValue(int index, V value) {
    if (values[index] == value) {
      return this;
    }
    Object[] changed = resized(values, values.length);
    changed[index] = value;
    return withValues(changed);
  }

  private ArrayMap<K, V> withValues(Object[] changed) {
    ArrayMap<K, V> map = new ArrayMap<>(keys, hashes, changed);
    map.lookup = lookup;
    return map;
  }

  /** This same map if no value becomes another object. */
  public ArrayMap<K, V> mapValues(UnaryOperator<V> change) {
    Object[] changed = values;
    for (int i = 0; i < values.length; i++) {
      V value = change.apply(value(i));
      if (value != values[i]) {
        changed = changed == values ? resized(values, values.length) : changed;
        changed[i] = value;
      }
    }
    return changed == values ? this : withValues(changed);
  }

  /** What a key has in a merged map, given what it has in each of two; at least one has it. */
  interface Merger<K, V> {
    V merge(K key, @Nullable V one, @Nullable V other);
  }

  /**
   * Has this map's keys, then those that only the other has. It is this same map if nothing
   * changes.
   */
  ArrayMap<K, V> merge(ArrayMap<K, V> other, Merger<K, V> merger) {
    Object[] changed = values;
    int common = 0;
    for (int i = 0; i < keys.length; i++) {
      V second = other.getKeyIn(this, i);
      common += second == null ? 0 : 1;
      V value = merger.merge(key(i), value(i), second);
      if (value != values[i]) {
        changed = changed == values ? resized(values, values.length) : changed;
        changed[i] = value;
      }
    }
    ArrayMap<K, V> merged = changed == values ? this : withValues(changed);
    if (common == other.size()) {
      return merged;
    }
    Builder<K, V> all = new Builder<>(merged, size(), size() + other.size() - common);
    for (int i = 0; i < other.size(); i++) {
      if (indexOfKeyIn(other, i) < 0) {
        all.append(
            other.keys[i], other.hashes[i], merger.merge(other.key(i), null, other.value(i)));
      }
    }
    return all.build();
  }

  /** Keeps the positions that pass the test; this same map if all do. */
  public ArrayMap<K, V> filter(IntPredicate wanted) {
    int first = 0;
    while (first < keys.length && wanted.test(first)) {
      first++;
    }
    if (first == keys.length) {
      return this;
    }
    Builder<K, V> kept = new Builder<>(this, first, keys.length - 1);
    for (int i = first + 1; i < keys.length; i++) {
      if (wanted.test(i)) {
        kept.append(keys[i], hashes[i], values[i]);
      }
    }
    return kept.build();
  }

  public Builder<K, V> toBuilder() {
    return new Builder<>(this, keys.length, keys.length + 2);
  }

  private static Object[] resized(Object[] array, int length) {
    Object[] copy = new Object[length];
    System.arraycopy(array, 0, copy, 0, Math.min(length, array.length));
    return copy;
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    for (int i = 0; i < keys.length; i++) {
      action.accept(key(i), value(i));
    }
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return keys.length;
      }

      @Override
      public Iterator<Map.Entry<K, V>> iterator() {
        return new Cursor();
      }
    };
  }

  private final class Cursor implements Iterator<Map.Entry<K, V>> {
    private int next;

    @Override
    public boolean hasNext() {
      return next < keys.length;
    }

    @Override
    public Map.Entry<K, V> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      next++;
      return Map.entry(key(next - 1), value(next - 1));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (other == this) {
      return true;
    }
    if (!(other instanceof ArrayMap<?, ?> any)) {
      return super.equals(other);
    }
    ArrayMap<K, V> that = (ArrayMap<K, V>) any;
    if (that.keys.length != keys.length) {
      return false;
    }
    for (int i = 0; i < keys.length; i++) {
      int index = that.indexOfKeyIn(this, i);
      if (index < 0 || !Objects.equals(values[i], that.values[index])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int sum = 0;
    for (int i = 0; i < keys.length; i++) {
      sum += hashes[i] ^ values[i].hashCode();
    }
    return sum;
  }

  /** Makes one map by several changes. */
  public static final class Builder<K, V> {
    private Object[] keys;
    private int[] hashes;
    private Object[] values;
    private int size;

    private Builder(ArrayMap<K, V> start, int size, int capacity) {
      this.keys = resized(start.keys, capacity);
      this.hashes = Arrays.copyOf(start.hashes, capacity);
      this.values = resized(start.values, capacity);
      this.size = size;
    }

    public void put(K key, V value) {
      put(key, key.hashCode(), value);
    }

    /** Puts a value under the key that a map has at that position. */
    public void putKeyIn(ArrayMap<K, ?> map, int index, V value) {
      put(map.keys[index], map.hashes[index], value);
    }

    private void put(Object key, int hash, V value) {
      int index = search(keys, hashes, size, key, hash);
      if (index >= 0) {
        values[index] = value;
      } else {
        append(key, hash, value);
      }
    }

    private void append(Object key, int hash, Object value) {
      if (size == keys.length) {
        keys = resized(keys, 2 * size + 2);
        hashes = Arrays.copyOf(hashes, keys.length);
        values = resized(values, keys.length);
      }
      keys[size] = key;
      hashes[size] = hash;
      values[size++] = value;
    }

    public ArrayMap<K, V> build() {
      return size == 0
          ? empty()
          : new ArrayMap<>(resized(keys, size), Arrays.copyOf(hashes, size), resized(values, size));
    }
  }
}
