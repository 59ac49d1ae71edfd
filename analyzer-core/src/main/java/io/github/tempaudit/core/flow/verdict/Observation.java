package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.source.Span;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An event, with the conditions under which it stands once the whole tree is known.
 *
 * @param unlessUsed the event is dropped if another member uses this one, since the analysis of
 *     that user follows the path further and records its own events
 * @param holders the fields that hold the entry, whose handling elsewhere bears on a leak
 */
record Observation(
    Span origin, Event event, @Nullable Member unlessUsed, List<ProjectField> holders) {

  /** Observations with one key differ only in their trace. */
  record Key(Observation observation) {
    @Override
    public boolean equals(@Nullable Object other) {
      if (!(other instanceof Key key)) {
        return false;
      }
      Observation that = key.observation;
      Event event = observation.event;
      return observation.unlessUsed == that.unlessUsed
          && event.posix() == that.event.posix()
          && observation.origin.equals(that.origin)
          && event.step().span().equals(that.event.step().span())
          && observation.holders.equals(that.holders)
          && Objects.equals(event.subject(), that.event.subject())
          && event.action().equals(that.event.action())
          && event.path().equals(that.event.path());
    }

    @Override
    public int hashCode() {
      return 31 * observation.origin.hashCode() + observation.event.step().span().hashCode();
    }
  }
}
