package io.github.tempaudit.core.value;

/** Told of each value that a limit takes out of the analysis. */
@FunctionalInterface
public interface Losses {
  Losses IGNORED = (value, limit) -> {};

  void lose(Value value, Limit limit);
}
