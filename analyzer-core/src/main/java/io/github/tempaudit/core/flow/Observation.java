package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * An event, with the conditions under which it stands once the whole tree is known.
 *
 * @param unlessUsed it is void if this member is used in the tree, since the users then speak
 * @param holder the field that the entry was kept in, whose handling elsewhere bears on a leak
 */
record Observation(
    Span origin, Event event, @Nullable Member unlessUsed, @Nullable ProjectField holder) {

  /** Observations with one key differ only in their trace. */
  record Key(
      Span origin,
      Span at,
      Action action,
      PathFacts path,
      boolean posix,
      @Nullable Member unlessUsed,
      @Nullable ProjectField holder) {}

  Key key() {
    return new Key(
        origin,
        event.step().span(),
        event.action(),
        event.path(),
        event.posix(),
        unlessUsed,
        holder);
  }
}
