package io.github.tempaudit.rules;

import io.github.tempaudit.core.check.Concern;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathHistory;
import java.util.List;
import java.util.stream.Stream;

/** Deletion at JVM exit, in code that may run many times. */
final class DeleteOnExit extends PagedRule {
  DeleteOnExit() {
    super("delete-on-exit", Level.NOTE, List.of(401, 459), 2.5, "medium");
  }

  @Override
  public Concern concern() {
    return Concern.CLEANUP;
  }

  @Override
  public Stream<Finding> check(PathHistory history) {
    return history
        .where(Action.LeftUntilExit.class)
        .filter(event -> ((Action.LeftUntilExit) event.action()).repeats())
        .map(this::finding);
  }

  private Finding finding(Event event) {
    return ((Action.LeftUntilExit) event.action()).deletedSooner()
        ? finding(
            event,
            false,
            "each call leaves one more name in the JVM's list of files to delete at exit, even though this one is deleted sooner",
            "drop the deleteOnExit, or use safe-temp's TempOptions.removeAtExit(), which forgets a file once it is closed")
        : finding(
            event,
            false,
            "this temp file or directory is deleted only when the JVM exits, so each call leaves one more on disk and in the JVM's list until then",
            "delete it in a finally block when the work is done, or use safe-temp's TempFile in try-with-resources");
  }
}
