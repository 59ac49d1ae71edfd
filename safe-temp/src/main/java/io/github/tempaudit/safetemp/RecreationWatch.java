package io.github.tempaudit.safetemp;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.MINUTES;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;

/**
 * Removes a directory again if work that was given up makes it anew. A cancelled future does not
 * stop its thread and never tells when that ends, so all that is left is to look from time to time.
 */
final class RecreationWatch {
  private static final long DURATION_MILLIS = MINUTES.toMillis(10);
  private static final long SHORTEST_PAUSE_MILLIS = 25;
  private static final long LONGEST_PAUSE_MILLIS = 1000;

  private static final Set<PrivateDirectory> WATCHED = ConcurrentHashMap.newKeySet();
  private static final ShutdownHook HOOK =
      new ShutdownHook(() -> WATCHED.forEach(directory -> remove(directory, true)));
  private static final ScheduledThreadPoolExecutor TIMER = newTimer();

  private RecreationWatch() {}

  static void start(PrivateDirectory directory) {
    if (HOOK.acquire()) {
      WATCHED.add(directory);
      lookAgain(directory, 0);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failure.
  private static void lookAgain(PrivateDirectory directory, long waited) {
    long pause = Math.min(SHORTEST_PAUSE_MILLIS + waited / 50, LONGEST_PAUSE_MILLIS);
    TIMER.schedule(() -> look(directory, waited + pause), pause, MILLISECONDS);
  }

  private static void look(PrivateDirectory directory, long waited) {
    boolean last = waited >= DURATION_MILLIS;
    remove(directory, last);
    if (last) {
      WATCHED.remove(directory);
      HOOK.release();
    } else {
      lookAgain(directory, waited);
    }
  }

  private static void remove(PrivateDirectory directory, boolean lastChance) {
    try {
      directory.removeRecreated();
    } catch (IOException | RuntimeException e) {
      if (lastChance) {
        Failures.warn(e);
      }
    }
  }

  /** Its thread keeps no JVM alive, and ends when nothing is watched. */
  private static ScheduledThreadPoolExecutor newTimer() {
    ScheduledThreadPoolExecutor timer =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = new Thread(task, "safe-temp-watch");
              thread.setDaemon(true);
              thread.setContextClassLoader(null);
              return thread;
            });
    timer.setKeepAliveTime(2 * LONGEST_PAUSE_MILLIS, MILLISECONDS);
    timer.allowCoreThreadTimeOut(true);
    return timer;
  }
}
