package io.github.tempaudit.core.index;

import io.github.tempaudit.core.source.SourceEntry;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what follows from one file's content alone, such as its words, text and syntax trees, from
 * one scan to the next. Its owner must call {@link #forget} when a file changes on disk.
 * Thread-safe.
 */
public final class FileCache {
  /** Works out a value from a file. A failure is not kept. */
  public interface Computation<T, E extends Exception> {
    T run() throws E;
  }

  private final @Nullable Map<SourceEntry, Map<Object, Object>> files;

  private FileCache(@Nullable Map<SourceEntry, Map<Object, Object>> files) {
    this.files = files;
  }

  public static FileCache empty() {
    return new FileCache(new ConcurrentHashMap<>());
  }

  /** A cache that keeps nothing, for a single scan. */
  public static FileCache disabled() {
    return new FileCache(null);
  }

  boolean isEnabled() {
    return files != null;
  }

  /** The value under a key, which must always be asked for with the same type. */
  public <T, E extends Exception> T get(SourceEntry file, Object key, Computation<T, E> computation)
      throws E {
    if (files == null) {
      return computation.run();
    }
    Map<Object, Object> values = files.computeIfAbsent(file, entry -> new ConcurrentHashMap<>());
    if (!values.containsKey(key)) {
      values.putIfAbsent(key, computation.run());
    }
    @SuppressWarnings("unchecked")
    T value = (T) Objects.requireNonNull(values.get(key));
    return value;
  }

  public void forget(SourceEntry file) {
    if (files != null) {
      files.remove(file);
    }
  }

  /** Forgets all other files. */
  public void retain(Collection<SourceEntry> kept) {
    if (files != null) {
      files.keySet().retainAll(new HashSet<>(kept));
    }
  }
}
