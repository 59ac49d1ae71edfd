package io.github.tempaudit.cli;

import io.github.tempaudit.core.source.Progress;
import java.time.Duration;

/** One line on standard error that appears once a scan has run for a while, and is wiped after. */
final class ProgressBar implements Progress, AutoCloseable {
  private static final int WIDTH = 24;
  private static final long REDRAW_MILLIS = 100;
  private static final String WIPE = "\r\u001b[K";

  private final Terminal terminal;
  private volatile State state = new State("finding files", 0, 0);
  private boolean drawn;
  private boolean closed;

  private record State(String stage, int done, int total) {}

  ProgressBar(Terminal terminal) {
    this.terminal = terminal;
  }

  void showAfter(Duration delay) {
    Thread painter = new Thread(() -> paint(delay), "tempaudit-progress");
    painter.setDaemon(true);
    painter.start();
  }

  @Override
  public void update(String stage, int done, int total) {
    state = new State(stage, done, total);
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (drawn) {
      terminal.draw(WIPE);
    }
  }

  /** Draws the present state, and tells whether the bar is still open. */
  synchronized boolean draw() {
    if (!closed) {
      State now = state;
      int filled = (int) Math.min(WIDTH, (long) WIDTH * now.done() / Math.max(1, now.total()));
      String bar = "[" + "=".repeat(filled) + " ".repeat(WIDTH - filled) + "] ";
      String count = now.total() > 0 ? " " + now.done() + "/" + now.total() : "";
      terminal.draw(WIPE + bar + now.stage() + count);
      drawn = true;
    }
    return !closed;
  }

  private void paint(Duration delay) {
    try {
      Thread.sleep(delay.toMillis());
      while (draw()) {
        Thread.sleep(REDRAW_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
