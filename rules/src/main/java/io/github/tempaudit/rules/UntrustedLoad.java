package io.github.tempaudit.rules;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.source.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Code taken from a shared path that someone else could have planted. */
final class UntrustedLoad extends PagedRule {
  UntrustedLoad() {
    super("untrusted-load", Level.ERROR, List.of(427, 829), 7.8, "high");
  }

  @Override
  public Set<String> supersedes() {
    return Set.of("predictable-name", "shared-permissions", "hardcoded-tmp");
  }

  @Override
  public Stream<Finding> check(PathHistory history) {
    if (history.has(Action.OwnerChecked.class)) {
      return Stream.empty();
    }
    return history
        .where(Action.Loaded.class)
        .filter(event -> event.path().canBePlanted())
        .limit(1)
        .map(event -> withCreation(event, history))
        .map(
            event ->
                finding(
                    event,
                    false,
                    "this takes code or objects from a guessable path in the shared temp directory, so another local user who puts a file there first runs code as this process",
                    "extract into a new directory from Files.createTempDirectory, or for a cache into safe-temp's Temp.userDir, and load from there"));
  }

  /** Adds the file's creation to the trace of the load. */
  private static Event withCreation(Event load, PathHistory history) {
    List<Step> trace = new ArrayList<>(load.trace());
    history
        .where(Action.Created.class)
        .map(Event::step)
        .filter(step -> trace.stream().noneMatch(known -> known.span().equals(step.span())))
        .findFirst()
        .ifPresent(step -> trace.add(trace.size() - 1, step));
    return new Event(load.action(), load.path(), load.step(), List.copyOf(trace), load.posix());
  }
}
