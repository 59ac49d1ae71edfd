package io.github.tempaudit.core.baseline;

import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.Wording;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Keeps updates of one file apart, as git does: whoever creates {@code FILE.lock} may write. An
 * operating system's lock would not do, since each update replaces the file that it is on.
 */
final class UpdateLock {
  private static final Duration PATIENCE = Duration.ofSeconds(15);
  private static final long POLL_MILLIS = 20;

  private final Path lock;
  private boolean held;
  private boolean exiting;

  private UpdateLock(Path lock) {
    this.lock = lock;
  }

  static <T> T holding(Path file, Supplier<T> update) {
    try {
      Path real = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path directory = Objects.requireNonNull(real.getParent());
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      return new UpdateLock(directory.resolve(real.getFileName() + ".lock")).around(file, update);
    } catch (IOException e) {
      throw new UsageException("cannot write " + file + ": " + Wording.cause(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UsageException("interrupted while waiting to write " + file, e);
    }
  }

  private <T> T around(Path file, Supplier<T> update) throws IOException, InterruptedException {
    Thread hook = new Thread(this::awaitRelease, "baseline-lock");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      acquire(file);
      return update.get();
    } finally {
      release();
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException exitHasBegun) {
        // The hook is running, and has nothing left to wait for.
      }
    }
  }

  private synchronized void acquire(Path file) throws IOException, InterruptedException {
    long start = System.nanoTime();
    while (!held) {
      if (exiting) {
        throw new InterruptedException();
      }
      try {
        Files.createFile(lock);
        held = true;
      } catch (FileAlreadyExistsException e) {
        if (System.nanoTime() - start > PATIENCE.toNanos()) {
          throw new UsageException(
              "another run is writing " + file + "; try again, or if none is, delete " + lock, e);
        }
        wait(POLL_MILLIS);
      }
    }
  }

  private synchronized void release() throws IOException {
    try {
      if (held) {
        Files.deleteIfExists(lock);
      }
    } finally {
      held = false;
      notifyAll();
    }
  }

  /** At Ctrl-C, an update that has begun gets a while to end, so that it leaves no draft either. */
  private synchronized void awaitRelease() {
    exiting = true;
    long start = System.nanoTime();
    try {
      while (held && System.nanoTime() - start < PATIENCE.toNanos()) {
        wait(POLL_MILLIS);
      }
      release();
    } catch (IOException | InterruptedException e) {
      // The next run names the lock that stays.
    }
  }
}
