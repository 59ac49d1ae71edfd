package io.github.tempaudit.rules;

import io.github.tempaudit.core.check.Concern;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.source.Step;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A value from outside that can carry a path out of its temp directory. */
final class DirEscape extends PagedRule {
  DirEscape() {
    super("dir-escape", Level.ERROR, List.of(22, 59), 7.5, "high");
  }

  @Override
  public Set<String> supersedes() {
    return Set.of("predictable-name", "shared-permissions", "hardcoded-tmp");
  }

  @Override
  public Concern concern() {
    return Concern.CONTAINMENT;
  }

  @Override
  public Stream<Finding> check(PathHistory history) {
    List<Step> repeatedJoins =
        history
            .where(Action.Escaped.class)
            .flatMap(event -> Stream.ofNullable(escape(event).repeatedAt()))
            .distinct()
            .map(place -> new Step(place, "the same name is joined again"))
            .toList();
    return history
        .where(Action.Escaped.class)
        .filter(event -> escape(event).repeatedAt() == null)
        .sorted(Comparator.comparing((Event event) -> escape(event).check()).reversed())
        .map(event -> finding(history, event).withRelated(repeatedJoins));
  }

  private static Action.Escaped escape(Event event) {
    return (Action.Escaped) event.action();
  }

  private Finding finding(PathHistory history, Event event) {
    Action.Escaped escape = escape(event);
    String ways =
        escape.ways().stream()
            .map(
                way ->
                    switch (way) {
                      case DOTS -> "`..`";
                      case ABSOLUTE -> "an absolute name";
                      case LINK -> "a symbolic link";
                    })
            .collect(Collectors.joining(" or "));
    String flaw =
        switch (escape.check()) {
          case NONE -> "with no check that stops it, so " + ways;
          case STRING_PREFIX ->
              "behind a prefix test that proves nothing, so `..` or a sibling with the same prefix";
          case LEXICAL -> "behind a check of its spelling alone, so " + ways;
        };
    return findingAtOrigin(
        history,
        event,
        !escape.certain(),
        escape.source() + " is joined to a temp directory " + flaw + " can lead outside it",
        escape.untrusted()
            ? "in a private directory, refuse the result unless normalize() startsWith that directory, or use safe-temp's TempDir.newOutputStream or TempDir.resolve"
            : "refuse the result unless its toRealPath() startsWith the root's toRealPath(), or use safe-temp's TempOptions.dir");
  }
}
