package io.github.tempaudit.safetemp;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/**
 * A hidden file that lets publishers of one name take turns. A rename replaces an empty directory,
 * and Java cannot forbid that, so no other publisher may come between a look and a rename.
 */
final class NameClaim {
  private static final long PAUSE_NANOS = 1_000_000;
  private static final long PATIENCE_NANOS = 5_000_000_000L;

  private NameClaim() {}

  static Closeable take(Path target) {
    int hash = target.getFileName().toString().hashCode();
    Path claim = target.resolveSibling("." + Integer.toHexString(hash) + ".safe-temp-claim");
    // A claim lasts for two system calls, so one that stays is a killed process's and is taken
    // over.
    for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE_NANOS; ) {
      try {
        Files.createFile(claim);
        break;
      } catch (FileAlreadyExistsException e) {
        LockSupport.parkNanos(PAUSE_NANOS);
      } catch (IOException e) {
        // The rename needs no new inode, and names any other obstacle better.
        return () -> {};
      }
    }
    return () -> {
      try {
        Files.deleteIfExists(claim);
      } catch (IOException e) {
        // The tree may be in place, so the move must not look failed.
        Failures.warn(e);
      }
    };
  }
}
