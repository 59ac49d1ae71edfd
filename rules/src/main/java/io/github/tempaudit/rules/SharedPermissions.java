package io.github.tempaudit.rules;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.source.Step;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A file or directory in a shared directory that is created readable by other users. */
final class SharedPermissions extends PagedRule {
  SharedPermissions() {
    super("shared-permissions", Level.WARNING, List.of(378, 379), 5.5, "very-high");
  }

  @Override
  public Set<String> supersedes() {
    return Set.of("hardcoded-tmp");
  }

  @Override
  public Stream<Finding> check(PathHistory history) {
    if (DataSensitivity.isEmptyProbe(history)) {
      return Stream.empty();
    }
    List<Event> open =
        history.where(Action.Created.class).filter(SharedPermissions::isOpen).toList();
    return Stream.concat(
            open.stream().filter(event -> event.path().isShared()),
            open.stream().filter(event -> event.path().place() == PathFacts.Place.UNKNOWN))
        .limit(1)
        .map(event -> finding(event, history.where(Action.Narrowed.class).findFirst()))
        .map(finding -> UpgradeAdvice.applyTo(finding, history))
        .map(finding -> DataSensitivity.adjustedForReadable(finding, history));
  }

  private static boolean isOpen(Event event) {
    return ((Action.Created) event.action()).mode() != Action.Mode.OWNER_ONLY
        && event.posix()
        && event.path().isSubject();
  }

  private Finding finding(Event event, Optional<Event> narrowing) {
    boolean directory = ((Action.Created) event.action()).directory();
    String advice =
        directory
            ? "create it with Files.createTempDirectory and no wider permissions, or use safe-temp's TempDir"
            : "create it with Files.createTempFile, which is owner-only, or use safe-temp's TempFile";
    String subject = "this temp " + kind(directory);
    if (!event.path().isShared()) {
      return finding(
          event,
          true,
          subject + " is readable by every local user if its parent is a shared directory",
          advice);
    }
    if (narrowing.isEmpty()) {
      return finding(
          event,
          false,
          subject + " is created in a shared directory where every local user can read it",
          advice);
    }
    List<Step> trace =
        Stream.concat(event.trace().stream(), Stream.of(narrowing.get().step())).toList();
    Event narrowed = new Event(event.action(), event.path(), event.step(), trace, true);
    String message =
        subject
            + " is readable until its permissions are narrowed, and a local user who opens it meanwhile keeps it open";
    return asNote(finding(narrowed, false, message, advice));
  }
}
