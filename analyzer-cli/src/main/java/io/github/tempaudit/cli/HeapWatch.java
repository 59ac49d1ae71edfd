package io.github.tempaudit.cli;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;

/**
 * Stops a command whose heap is too small. The JVM gives up only once a collection frees nothing,
 * which can take minutes.
 */
final class HeapWatch implements Runnable {
  private static final long POLL_MILLIS = 100;

  private final Thread command;
  private final Runnable abort;

  private HeapWatch(Thread command, Runnable abort) {
    this.command = command;
    this.abort = abort;
  }

  /**
   * Interrupts the calling thread once memory is short, so that it can clean up as it stops.
   *
   * @param abort runs if memory stays short, since not every stage heeds an interrupt
   */
  static void start(Runnable abort) {
    Thread watcher = new Thread(new HeapWatch(Thread.currentThread(), abort), "tempaudit-heap");
    watcher.setDaemon(true);
    watcher.start();
  }

  @Override
  public void run() {
    try {
      awaitThrashing();
      command.interrupt();
      awaitThrashing();
      abort.run();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (OutOfMemoryError | LinkageError e) {
      // No room or no management module to watch with; the JVM's own limit still applies.
    }
  }

  private static void awaitThrashing() throws InterruptedException {
    Thrashing thrashing = new Thrashing();
    do {
      Thread.sleep(POLL_MILLIS);
    } while (!isHalfFull() || !thrashing.isShownBy(sample()));
  }

  /** Most scans never get this far, and so never load the management classes. */
  private static boolean isHalfFull() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() / 2;
  }

  private static Thrashing.Sample sample() {
    long collections = 0;
    long paused = 0;
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      // ZGC's and Shenandoah's cycles run beside the scan.
      if (!collector.getName().endsWith("Cycles")) {
        collections += collector.getCollectionCount();
        paused += collector.getCollectionTime();
      }
    }
    return new Thrashing.Sample(System.nanoTime() / 1_000_000, collections, paused);
  }
}
