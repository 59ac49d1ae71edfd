package io.github.tempaudit.core.history;

import io.github.tempaudit.core.source.Step;
import java.util.List;

/**
 * One thing done to a path, on one route through the program.
 *
 * @param step where it is done
 * @param trace from where the path came to here; contains {@code step}
 * @param posix false if the route is taken only on Windows or without POSIX permissions
 */
public record Event(Action action, PathFacts path, Step step, List<Step> trace, boolean posix) {}
