package io.github.tempaudit.core.source;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs tasks on threads whose stacks are deep enough for any input within the {@link Limits}. */
public final class Workers {
  private Workers() {}

  /**
   * Applies the task to every item, never on the calling thread, and returns the results in the
   * items' order. After a failure no further item is started, and the failure of the earliest item
   * is thrown.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> task) {
    Batch<T, R> batch = new Batch<>(new ArrayList<>(items), task);
    List<Thread> started = new ArrayList<>();
    try {
      for (int i = 0; i < Math.min(Math.max(threads, 1), items.size()); i++) {
        Thread thread = new Thread(null, batch, "tempaudit-worker", Limits.STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        started.add(thread);
      }
      for (Thread thread : started) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the scan was interrupted");
    } finally {
      batch.stop();
    }
    return batch.results();
  }

  private static final class Batch<T, R> implements Runnable {
    private final List<T> items;
    private final Function<T, R> task;
    private final AtomicReferenceArray<R> results;
    private final AtomicInteger next = new AtomicInteger();
    private @Nullable Throwable failure;
    private int failedItem = Integer.MAX_VALUE;

    Batch(List<T> items, Function<T, R> task) {
      this.items = items;
      this.task = task;
      this.results = new AtomicReferenceArray<>(items.size());
    }

    @Override
    public void run() {
      for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
        try {
          results.set(i, task.apply(items.get(i)));
        } catch (Throwable e) {
          fail(i, e);
        }
      }
    }

    void stop() {
      next.set(items.size());
    }

    private synchronized void fail(int item, Throwable cause) {
      stop();
      if (item < failedItem) {
        failedItem = item;
        failure = cause;
      }
    }

    synchronized List<R> results() {
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure != null) {
        throw failure instanceof RuntimeException e ? e : new IllegalStateException(failure);
      }
      List<R> inOrder = new ArrayList<>(items.size());
      for (int i = 0; i < items.size(); i++) {
        inOrder.add(results.get(i));
      }
      return inOrder;
    }
  }
}
