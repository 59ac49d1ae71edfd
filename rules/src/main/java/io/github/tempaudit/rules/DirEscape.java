package io.github.tempaudit.rules;

import io.github.tempaudit.core.check.Concern;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathHistory;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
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
    return history
        .where(Action.Escaped.class)
        .sorted(
            Comparator.comparing((Event event) -> ((Action.Escaped) event.action()).check())
                .reversed())
        .map(event -> finding(history, event));
  }

  private Finding finding(PathHistory history, Event event) {
    Action.Escaped escape = (Action.Escaped) event.action();
    String flaw =
        switch (escape.check()) {
          case NONE -> "with no check that stops it, so `..` or a symbolic link";
          case STRING_PREFIX ->
              "behind a prefix test that proves nothing, so `..` or a sibling with the same prefix";
          case LEXICAL ->
              "behind a check of its spelling alone, so a symbolic link or an absolute name";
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
