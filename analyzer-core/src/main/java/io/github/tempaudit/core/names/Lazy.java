package io.github.tempaudit.core.names;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed when first asked for. Threads that race all see the first result. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> compute;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> compute) {
    this.compute = compute;
  }

  @Override
  public T get() {
    T known = value;
    if (known != null) {
      return known;
    }
    // Computed outside the lock: one lazy value may ask for another from any thread.
    T computed = compute.get();
    synchronized (this) {
      T winner = value;
      if (winner != null) {
        return winner;
      }
      value = computed;
      return computed;
    }
  }
}
