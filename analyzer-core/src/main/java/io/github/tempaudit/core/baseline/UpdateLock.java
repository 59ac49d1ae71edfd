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

  private UpdateLock() {}

  static <T> T holding(Path file, Supplier<T> update) {
    try {
      Path real = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path directory = Objects.requireNonNull(real.getParent());
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      Path lock = directory.resolve(real.getFileName() + ".lock");
      acquire(lock, file);
      try {
        return update.get();
      } finally {
        Files.deleteIfExists(lock);
      }
    } catch (IOException e) {
      throw new UsageException("cannot write " + file + ": " + Wording.cause(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UsageException("interrupted while waiting to write " + file, e);
    }
  }

  private static void acquire(Path lock, Path file) throws IOException, InterruptedException {
    long start = System.nanoTime();
    while (true) {
      try {
        Files.createFile(lock);
        return;
      } catch (FileAlreadyExistsException e) {
        if (System.nanoTime() - start > PATIENCE.toNanos()) {
          throw new UsageException(
              "another run is writing " + file + "; try again, or if none is, delete " + lock, e);
        }
        Thread.sleep(POLL_MILLIS);
      }
    }
  }
}
