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
public final class HeldRemovals {
  /** One field's entry, and how the member deletes it. */
  private record Claim(ProjectField field, List<Part> path, Entry entry, Handling way) {}

  private final RootReport report;
  private final Map<List<Object>, Claim> claims = new LinkedHashMap<>();

  HeldRemovals(RootReport report) {
    this.report = report;
  }

  /** A deletion after a failure says nothing of a normal run. */
  void add(List<Part> path, Entry entry, Handling way) {
    ProjectField field = entry.holder();
    if (field != null
        && (entry.born() == null || (entry.isOwed() && !entry.is(Circumstance.INTERRUPTED)))) {
      claims.putIfAbsent(List.of(field, path, way), new Claim(field, path, entry, way));
    }
  }

  /** The paths of the deleted entries that other members left in their fields. */
  public Set<List<Part>> inherited() {
    return claims.values().stream()
        .filter(claim -> claim.entry.born() == null)
        .map(Claim::path)
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Judges the deletions of the entries that the member made itself. */
  public void settleOwn(List<Outcome> outcomes) {
    for (Claim claim : claims.values()) {
      if (claim.entry.born() != null) {
        count(claim.field, isLeft(claim, outcomes) ? Handling.REMOVED_SOMETIMES : claim.way);
      }
    }
  }

  /**
   * Judges the other deletions, by an analysis that started with the duty to delete their entries.
   *
   * @param trial the deletions in that analysis; null if it could not be made
   */
  public void settleInherited(@Nullable HeldRemovals trial, List<Outcome> outcomes) {
    Member root = report.root;
    for (Claim claim : claims.values()) {
      if (claim.entry.born() != null || (trial != null && !trial.deletes(claim.path))) {
        continue;
      }
      if (root.isPrivate()
          && root.modifiers().annotations().isEmpty()
          && root instanceof ProjectMethod) {
        // Nobody else can call it, so its callers tell whether it runs.
        report.needsCallers = true;
        report.open.add(Objects.requireNonNullElse(claim.entry.origin(), root.span()));
        report.removesForCallers.add(claim.field);
      } else {
        boolean always = trial != null && !isLeft(claim, outcomes);
        count(claim.field, always ? claim.way : Handling.REMOVED_SOMETIMES);
      }
    }
  }

  private boolean deletes(List<Part> path) {
    return claims.values().stream().anyMatch(claim -> claim.path.equals(path));
  }

  private void count(ProjectField field, Handling way) {
    report.handled.computeIfAbsent(field, key -> EnumSet.noneOf(Handling.class)).add(way);
  }

  /**
   * Whether some normal route makes no attempt to delete the entry, or puts another in its place.
   */
  private static boolean isLeft(Claim claim, List<Outcome> outcomes) {
    return outcomes.stream()
        .flatMap(outcome -> outcome.world().entries().entrySet().stream())
        .filter(
            known -> known.getKey().equals(claim.path) || known.getValue().holder() == claim.field)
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
                    && !Duties.missesItsTurn(entry, Duties.normalEnds(path, outcomes)));
  }
}
