package io.github.tempaudit.safetemp;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/**
 * Keeps an exit in the middle of a call from leaving its work behind, until the guard is closed.
 */
final class ExitGuard {
  private ExitGuard() {}

  /**
   * Deletes the paths, last first, after all shutdown hooks: one of them may be making the call, or
   * waiting for it. {@code deleteOnExit} never forgets a name, so it hears of none before the exit.
   */
  static Closeable deleting(Path... paths) {
    Runnable request =
        () -> {
          for (Path path : paths) {
            if (Platform.isNative(path)) {
              path.toFile().deleteOnExit();
            }
          }
        };
    ShutdownHook hook = new ShutdownHook(request);
    if (hook.acquire()) {
      return hook::release;
    }
    request.run();
    return () -> {};
  }

  /** Makes the exit wait. This is only for work that runs none of the caller's code. */
  static Closeable waiting() {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    ShutdownHook hook = new ShutdownHook(done::join);
    boolean installed = hook.acquire();
    return () -> {
      done.complete(true);
      if (installed) {
        hook.release();
      }
    };
  }
}
