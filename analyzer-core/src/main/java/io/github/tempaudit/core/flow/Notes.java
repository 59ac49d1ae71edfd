package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one run found: events for the rules, and facts that other runs need. */
final class Notes {
  /** How code dealt with an entry that a field holds. */
  enum Handling {
    REMOVED,
    /** Deleted in a way that fails on a filled directory. */
    REMOVED_IF_EMPTY,
    REMOVED_AT_EXIT,
    FILLED,
    /** Given to code that the scan cannot see. */
    EXPOSED
  }

  final Map<Observation.Key, Observation> observations = new LinkedHashMap<>();
  final Map<ProjectField, Set<Stored>> stored = new LinkedHashMap<>();
  final Map<ProjectField, Set<Handling>> handled = new LinkedHashMap<>();

  /** Pairs of fields that held the same entry. */
  final Set<List<ProjectField>> sharing = new LinkedHashSet<>();

  /** The members whose code or value was used from another member, and whether with POSIX. */
  final Map<Member, Boolean> used = new HashMap<>();

  /** The members looked up in {@link Knowledge}; the run is stale once there is news of one. */
  final Set<Member> consulted = new HashSet<>();

  /** The same for the classes that it made objects of. */
  final Set<ProjectType> constructed = new HashSet<>();

  final List<Gap> gaps = new ArrayList<>();

  int calleeSteps;

  /** Whether the member's callers can tell something that the member alone cannot. */
  boolean needsCallers;

  /** Whether a parameter was joined to a temp directory and used as a directory. */
  boolean parameterEscapes;

  void handle(@Nullable ProjectField field, Handling handling) {
    if (field != null) {
      handled.computeIfAbsent(field, key -> EnumSet.noneOf(Handling.class)).add(handling);
    }
  }

  boolean saw(Class<? extends Action> kind) {
    return observations.keySet().stream().anyMatch(key -> kind.isInstance(key.action()));
  }

  boolean sawFrom(Span origin) {
    return observations.keySet().stream().anyMatch(key -> key.origin().equals(origin));
  }

  boolean sawUseOf(Span origin) {
    return observations.keySet().stream()
        .anyMatch(key -> key.origin().equals(origin) && !(key.action() instanceof Action.Created));
  }
}
