package io.github.tempaudit.cli;

import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.rules.BuiltIn;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** The built-in rules and models, which can be read while picocli starts. */
final class EarlyRulebook {
  private final FutureTask<Rulebook> reading = new FutureTask<>(BuiltIn::rulebook);

  void start() {
    Thread thread = new Thread(reading, "tempaudit-models");
    thread.setDaemon(true);
    thread.start();
  }

  Rulebook get() {
    reading.run(); // This does nothing if the other thread has begun.
    try {
      return reading.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the scan was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
