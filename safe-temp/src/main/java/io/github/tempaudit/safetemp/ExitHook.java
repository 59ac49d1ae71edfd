package io.github.tempaudit.safetemp;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;

/** The one shutdown hook, installed when removal at exit is first asked for. */
final class ExitHook {
  private static final Registry ENTRIES = new Registry();

  static {
    Thread hook = new Thread(ExitHook::removeAll, "safe-temp-exit");
    hook.setContextClassLoader(null);
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException alreadyShuttingDown) {
      ENTRIES.seal();
    }
  }

  private ExitHook() {}

  static Ownership register(Registry.Creation creation) throws IOException {
    Ownership entry = ENTRIES.admit(creation);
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
