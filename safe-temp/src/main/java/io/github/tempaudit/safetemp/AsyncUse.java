package io.github.tempaudit.safetemp;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Ties the life of an entry to a stage of asynchronous work. */
final class AsyncUse<T extends @Nullable Object> {
  private final CompletableFuture<T> result = new CompletableFuture<>();
  private final AtomicBoolean ended = new AtomicBoolean();

  private AsyncUse() {}

  static <T extends @Nullable Object> CompletableFuture<T> start(
      Registry.Creation creation,
      Temp.PathFunction<? extends CompletionStage<T>, Exception> function) {
    AsyncUse<T> use = new AsyncUse<>();
    try {
      use.run(creation.create(), function);
    } catch (IOException | RuntimeException e) {
      use.result.completeExceptionally(e);
    }
    return use.result;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Every outcome goes to the result.
  private void run(
      Ownership entry, Temp.PathFunction<? extends CompletionStage<T>, Exception> function) {
    try {
      CompletionStage<T> work =
          requireNonNull(function.apply(entry.path), "the function returned no stage");
      work.whenComplete((value, failure) -> finish(entry, value, failure));
      result.whenComplete((value, failure) -> abandon(entry, work));
    } catch (Throwable failure) {
      if (failure instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      finish(entry, null, failure);
    }
  }

  /** The work has ended: clean up, and only then tell the caller. */
  private void finish(Ownership entry, @Nullable T value, @Nullable Throwable failure) {
    if (ended.getAndSet(true)) {
      return;
    }
    if (failure != null) {
      Throwable cause =
          failure instanceof CompletionException && failure.getCause() != null
              ? failure.getCause()
              : failure;
      Failures.closeAfter(cause, entry::remove);
      if (cause instanceof CancellationException || cause instanceof TimeoutException) {
        // These end the stage and not the thread behind it.
        entry.watchForRecreation();
      }
      result.completeExceptionally(cause);
      return;
    }
    try {
      entry.remove();
      result.complete(value);
    } catch (IOException | RuntimeException e) {
      result.completeExceptionally(e);
    }
  }

  /** The caller has ended the result while the work may still be running. */
  private void abandon(Ownership entry, CompletionStage<T> work) {
    if (ended.getAndSet(true)) {
      return;
    }
    try {
      work.toCompletableFuture().cancel(false);
    } catch (UnsupportedOperationException e) {
      // A stage need not be cancellable.
    }
    try {
      entry.remove();
    } catch (IOException | RuntimeException e) {
      Failures.warn(e);
    }
    entry.watchForRecreation();
  }
}
