package io.github.tempaudit.safetemp;

import java.io.IOException;

/**
 * Before Java 11, a stream from {@code Files} closes itself when an interrupted thread uses it,
 * though a {@code FileOutputStream} does not.
 */
final class Interrupts {
  interface Transfer {
    long run() throws IOException;
  }

  private Interrupts() {}

  /** Runs {@code transfer} with the thread's interrupt flag cleared, and restores the flag. */
  static long deferring(Transfer transfer) throws IOException {
    boolean interrupted = Thread.interrupted();
    try {
      return transfer.run();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
