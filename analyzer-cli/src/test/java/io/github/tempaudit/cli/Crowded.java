package io.github.tempaudit.cli;

import java.lang.ref.Reference;

/** Runs the command in a heap that is mostly full and always being collected, whatever it scans. */
final class Crowded {
  private Crowded() {}

  public static void main(String[] args) {
    Runtime runtime = Runtime.getRuntime();
    Object[] ballast = {};
    while (runtime.totalMemory() - runtime.freeMemory() < 0.6 * runtime.maxMemory()) {
      ballast = new Object[] {ballast, new byte[100]};
    }
    Thread collector =
        new Thread(
            () -> {
              while (true) {
                runtime.gc();
              }
            });
    collector.setDaemon(true);
    collector.start();
    Main.main(args);
    Reference.reachabilityFence(ballast);
  }
}
