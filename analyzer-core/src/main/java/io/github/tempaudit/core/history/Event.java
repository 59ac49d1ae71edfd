package io.github.tempaudit.core.history;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing done to a path, on one route through the program.
 *
 * @param step where it is done
 * @param trace from where the path came to here; contains {@code step}
 * @param posix false if the route is taken only on Windows or without POSIX permissions
 * @param subject the place that made or named the entry, if there is one
 * @param call the call at the step, if it is one that was not followed
 */
public record Event(
    Action action,
    PathFacts path,
    Step step,
    List<Step> trace,
    boolean posix,
    @Nullable Span subject,
    @Nullable UnfollowedCall call) {
  public Event(
      Action action,
      PathFacts path,
      Step step,
      List<Step> trace,
      boolean posix,
      @Nullable Span subject) {
    this(action, path, step, trace, posix, subject, null);
  }

  public Event(Action action, PathFacts path, Step step, List<Step> trace, boolean posix) {
    this(action, path, step, trace, posix, null);
  }
}
