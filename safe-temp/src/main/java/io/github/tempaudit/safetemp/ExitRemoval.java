package io.github.tempaudit.safetemp;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;

/** The entries that are to be removed at exit. */
final class ExitRemoval {
  private static final ShutdownHook HOOK = new ShutdownHook(ExitRemoval::removeAll);
  private static final Registry ENTRIES = new Registry(HOOK::release);

  private ExitRemoval() {}

  static Ownership register(Registry.Creation creation) throws IOException {
    Ownership entry = null;
    if (HOOK.acquire()) {
      try {
        entry = ENTRIES.admit(creation);
      } finally {
        if (entry == null) {
          HOOK.release();
        }
      }
    }
    if (entry == null) {
      throw new IOException(
          "the JVM is shutting down, so it is too late for removeAtExit(); close the entry instead");
    }
    return entry;
  }

  private static void removeAll() {
    ENTRIES.seal();
    for (Ownership entry : ENTRIES.newestFirst()) {
      try {
        entry.remove();
      } catch (DirectoryNotEmptyException e) {
        // Left on purpose, by removeOnlyIfEmpty().
      } catch (IOException | RuntimeException e) {
        Failures.warn(e);
      }
    }
  }
}
