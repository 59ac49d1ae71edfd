package io.github.tempaudit.cli;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;

/** Runs the command in a heap that is mostly full, and is collected without a break. */
final class Crowded {
  private Crowded() {}

  public static void main(String[] args) {
    Runtime runtime = Runtime.getRuntime();
    // Many small objects make each collection long.
    Object[] ballast = {};
    while (runtime.totalMemory() - runtime.freeMemory() < 0.6 * runtime.maxMemory()) {
      for (int i = 0; i < 1000; i++) {
        ballast = new Object[] {ballast};
      }
    }
    // The watch would have loaded these while the heap filled.
    ManagementFactory.getGarbageCollectorMXBeans();
    Thread command = Thread.currentThread();
    Thread collector = new Thread(() -> collectWhileScanning(command));
    collector.setDaemon(true);
    collector.start();
    try {
      Main.main(args);
    } finally {
      Reference.reachabilityFence(ballast);
    }
  }

  /** The command first waits when it has handed work to other threads. */
  private static void collectWhileScanning(Thread command) {
    while (command.getState() != Thread.State.WAITING) {
      Thread.onSpinWait();
    }
    while (!command.isInterrupted()) {
      Runtime.getRuntime().gc();
    }
  }
}
