package io.github.tempaudit.core.source;

/** Hears how far a scan has come. It is called from any thread. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (stage, done, total) -> {};

  /** The total of a stage may grow while it runs. */
  void update(String stage, int done, int total);
}
