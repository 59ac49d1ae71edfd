package io.github.tempaudit.core.history;

import io.github.tempaudit.core.source.Span;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that happens to the paths that one place in the code makes or names.
 *
 * @param origin the call that creates the entry, or the expression that chooses its name
 */
public record PathHistory(Span origin, List<Event> events) {
  /** The events with one kind of action, in a stable order. */
  public Stream<Event> where(Class<? extends Action> kind) {
    return events.stream().filter(event -> kind.isInstance(event.action()));
  }

  public boolean has(Class<? extends Action> kind) {
    return where(kind).findAny().isPresent();
  }
}
