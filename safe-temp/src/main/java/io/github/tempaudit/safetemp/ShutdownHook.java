package io.github.tempaudit.safetemp;

import org.jspecify.annotations.Nullable;

/**
 * A shutdown hook that is installed only while it has work. An installed one keeps this library's
 * class loader, and with it a whole application, from being collected.
 */
final class ShutdownHook {
  /** What removal needs, with nested classes. By the time of the exit the jar may be closed. */
  private static final Class<?>[] NEEDED_AT_EXIT = {
    Directory.class,
    EntryInput.class,
    EntryOutput.class,
    Failures.class,
    FileAccess.class,
    HandleDirectory.class,
    Naming.class,
    OpenStreams.class,
    OwnerOnly.class,
    Ownership.class,
    PathDirectory.class,
    PathRules.class,
    Platform.class,
    PrivateDirectory.class,
    Registry.class,
    Stat.class,
    Temp.PathFunction.class,
    TreeRemoval.class
  };

  static {
    for (Class<?> type : NEEDED_AT_EXIT) {
      Class<?>[] unused = type.getDeclaredClasses();
    }
  }

  private final Runnable action;
  private @Nullable Thread installed;
  private int users;

  ShutdownHook(Runnable action) {
    this.action = action;
  }

  /** Keeps the hook installed until {@link #release}. Returns false if it is too late for that. */
  synchronized boolean acquire() {
    if (installed == null) {
      Thread hook = new Thread(action, "safe-temp-exit");
      hook.setContextClassLoader(null);
      try {
        Runtime.getRuntime().addShutdownHook(hook);
      } catch (IllegalStateException alreadyShuttingDown) {
        return false;
      }
      installed = hook;
    }
    users++;
    return true;
  }

  synchronized void release() {
    if (--users == 0) {
      try {
        Runtime.getRuntime().removeShutdownHook(installed);
      } catch (IllegalStateException alreadyShuttingDown) {
        // It runs, and finds nothing to do.
      }
      installed = null;
    }
  }
}
