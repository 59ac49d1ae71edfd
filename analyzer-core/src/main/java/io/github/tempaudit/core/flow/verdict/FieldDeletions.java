package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.value.Circumstance;
import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Outcome;
import io.github.tempaudit.core.value.Part;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The deletions, in one member's analysis, of entries that a field holds. One counts for its field
 * only once it is known to happen on every normal route.
 */
public final class FieldDeletions {
  /** One field's entry, and how the member deletes it. */
  private record Deletion(ProjectField field, List<Part> path, Entry entry, Handling way) {}

  private final RootReport report;
  private final Map<List<Object>, Deletion> deletions = new LinkedHashMap<>();

  FieldDeletions(RootReport report) {
    this.report = report;
  }

  /**
   * Notes a deletion. One that follows a failure is ignored: it does not show what a normal run
   * does.
   */
  void add(List<Part> path, Entry entry, Handling way) {
    ProjectField field = entry.holder();
    if (field != null
        && (entry.born() == null || (entry.isOwed() && !entry.is(Circumstance.INTERRUPTED)))) {
      deletions.putIfAbsent(List.of(field, path, way), new Deletion(field, path, entry, way));
    }
  }

  /** The paths of the deleted entries that other members left in their fields. */
  public Set<List<Part>> inherited() {
    return deletions.values().stream()
        .filter(deletion -> deletion.entry.born() == null)
        .map(Deletion::path)
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Judges the deletions of the entries that the member made itself. */
  public void settleOwn(List<Outcome> outcomes) {
    for (Deletion deletion : deletions.values()) {
      if (deletion.entry.born() != null) {
        count(
            deletion.field, isLeft(deletion, outcomes) ? Handling.REMOVED_SOMETIMES : deletion.way);
      }
    }
  }

  /**
   * Judges the other deletions, by an analysis that started with the duty to delete their entries.
   *
   * @param trial the deletions in that analysis; null if it could not be made
   */
  public void settleInherited(@Nullable FieldDeletions trial, List<Outcome> outcomes) {
    Member root = report.root;
    for (Deletion deletion : deletions.values()) {
      if (deletion.entry.born() != null || (trial != null && !trial.deletes(deletion.path))) {
        continue;
      }
      if (root.isPrivate()
          && root.modifiers().annotations().isEmpty()
          && root instanceof ProjectMethod) {
        // Only code in the scan can call it, so the analysis of its callers decides whether the
        // deletion happens.
        report.needsCallers = true;
        report.open.add(Objects.requireNonNullElse(deletion.entry.origin(), root.span()));
        report.removesForCallers.add(deletion.field);
      } else {
        boolean always = trial != null && !isLeft(deletion, outcomes);
        count(deletion.field, always ? deletion.way : Handling.REMOVED_SOMETIMES);
      }
    }
  }

  private boolean deletes(List<Part> path) {
    return deletions.values().stream().anyMatch(deletion -> deletion.path.equals(path));
  }

  private void count(ProjectField field, Handling way) {
    report.handled.computeIfAbsent(field, key -> EnumSet.noneOf(Handling.class)).add(way);
  }

  /**
   * Whether some normal route makes no attempt to delete the entry, or puts another in its place.
   */
  private static boolean isLeft(Deletion deletion, List<Outcome> outcomes) {
    return outcomes.stream()
        .flatMap(outcome -> outcome.world().entries().entrySet().stream())
        .filter(
            known ->
                known.getKey().equals(deletion.path) || known.getValue().holder() == deletion.field)
        .map(Map.Entry::getKey)
        .distinct()
        .anyMatch(path -> isLeft(path, outcomes));
  }

  private static boolean isLeft(List<Part> path, List<Outcome> outcomes) {
    return Duties.normalEnds(path, outcomes)
        .anyMatch(
            entry ->
                entry.isOwed()
                    && !entry.is(Circumstance.INTERRUPTED)
                    && !entry.is(DiskState.AT_EXIT)
                    && !entry.is(DiskState.NOT_EMPTY)
                    && !Duties.isSkippedByLoopExit(entry, Duties.normalEnds(path, outcomes)));
  }
}
