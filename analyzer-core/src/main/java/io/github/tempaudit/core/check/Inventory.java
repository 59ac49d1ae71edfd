package io.github.tempaudit.core.check;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.history.Verdict;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each place that makes a temp entry or name its three verdicts, from the events that the
 * rules saw.
 */
final class Inventory {
  private final Map<Span, List<Event>> events = new TreeMap<>();
  private final Map<Span, List<RawFinding>> flaws = new HashMap<>();

  private final Project project;

  private Inventory(Project project) {
    this.project = project;
  }

  static List<TempPath> of(List<PathHistory> histories, List<RawFinding> raw, Project project) {
    Inventory inventory = new Inventory(project);
    for (PathHistory history : histories) {
      for (Event event : history.events()) {
        if (event.subject() != null) {
          inventory.events.computeIfAbsent(event.subject(), key -> new ArrayList<>()).add(event);
        }
      }
    }
    for (RawFinding one : raw) {
      one.events().stream()
          .filter(event -> !one.finding().pedantic())
          .flatMap(event -> Stream.ofNullable(event.subject()))
          .distinct()
          .forEach(
              subject ->
                  inventory.flaws.computeIfAbsent(subject, key -> new ArrayList<>()).add(one));
    }
    List<TempPath> paths = new ArrayList<>();
    inventory.events.forEach(
        (origin, all) -> {
          if (inventory.flaws.containsKey(origin)
              || all.stream()
                  .anyMatch(
                      event ->
                          event.path().isShared()
                              || event.path().naming() == PathFacts.Naming.FRESH)) {
            paths.add(inventory.path(origin));
          }
        });
    return List.copyOf(paths);
  }

  private Evidence evidence(Span origin) {
    return new Evidence(events.getOrDefault(origin, List.of()), this::memberAt);
  }

  private TempPath path(Span origin) {
    Evidence evidence = evidence(origin);
    Verdict quoted = flaws.containsKey(origin) ? null : evidence.ofLiteralOnly();
    if (quoted != null) {
      return new TempPath(origin, memberAt(origin), TempPath.Kind.NAME, quoted, quoted, quoted);
    }
    return new TempPath(
        origin,
        memberAt(origin),
        evidence.kind(),
        exposure(origin),
        cleanup(origin, new HashSet<>()),
        verdict(origin, Concern.CONTAINMENT, evidence::containment));
  }

  private Verdict verdict(Span origin, Concern concern, Supplier<Verdict> unreported) {
    Verdict flaw = flaw(origin, concern);
    return flaw != null ? flaw : evidence(origin).unlessVersionMatters(concern, unreported.get());
  }

  /**
   * A path in a private directory is undecided if only some versions of the library that makes the
   * directory make it private.
   */
  private Verdict exposure(Span origin) {
    Verdict verdict = verdict(origin, Concern.EXPOSURE, evidence(origin)::exposure);
    if (SafeReason.PRIVATE_DIRECTORY.explains(verdict)) {
      Event open =
          evidence(origin)
              .first(
                  Action.Created.class,
                  event -> ((Action.Created) event.action()).mode() != Action.Mode.OWNER_ONLY);
      for (Step step : open == null ? List.<Step>of() : open.trace()) {
        verdict = evidence(step.span()).unlessVersionMatters(Concern.EXPOSURE, verdict);
      }
    }
    return verdict;
  }

  /** An entry that is not itself deleted gets the verdict of the temp directory that holds it. */
  private Verdict cleanup(Span origin, Set<Span> seen) {
    Evidence evidence = evidence(origin);
    Verdict own = verdict(origin, Concern.CLEANUP, evidence::cleanup);
    Event enclosed = evidence.first(Action.Enclosed.class, event -> true);
    seen.add(origin);
    if (enclosed == null
        || own.status() == Verdict.Status.FLAWED
        || (own.status() == Verdict.Status.SAFE && !SafeReason.RETURNED.explains(own))) {
      return own;
    }
    Span parent =
        enclosed.trace().stream()
            .map(Step::span)
            .filter(span -> events.containsKey(span) && !seen.contains(span))
            .reduce((outer, inner) -> inner)
            .orElse(null);
    if (parent == null) {
      return own;
    }
    Verdict inherited = cleanup(parent, seen);
    if (SafeReason.REUSED.explains(inherited)) {
      return own;
    }
    String because =
        SafeReason.DELETED.explains(inherited)
            ? SafeReason.DELETED_WITH_PARENT.word()
            : inherited.because();
    return new Verdict(
        inherited.status(),
        because,
        "as its directory: " + inherited.message(),
        inherited.place(),
        inherited.remedy());
  }

  private @Nullable Verdict flaw(Span origin, Concern concern) {
    return flaws.getOrDefault(origin, List.of()).stream()
        .filter(one -> one.rule().concern() == concern)
        .reduce(
            (one, other) ->
                one.finding().level().isAtLeast(other.finding().level())
                        && !other.rule().supersedes().contains(one.finding().rule())
                    ? one
                    : other)
        .map(RawFinding::finding)
        .map(
            finding ->
                new Verdict(
                    Verdict.Status.FLAWED,
                    finding.rule(),
                    finding.message(),
                    finding.primary().span(),
                    null))
        .orElse(null);
  }

  private String memberAt(Span span) {
    return project
        .membersIn(span.file().entry())
        .filter(member -> member.span().contains(span))
        .min(Comparator.comparingInt(member -> member.span().end() - member.span().start()))
        .map(Member::toString)
        .orElse("");
  }
}
