package io.github.tempaudit.rules;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.source.Step;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Adjusts a finding's level by how sensitive the data is that is written to the path. */
final class DataSensitivity {
  private DataSensitivity() {}

  /**
   * Raises a finding to an error if a secret is written, and adds that write to its trace. Notes
   * and pedantic findings stay as they are.
   */
  static Finding raisedForSecret(Finding finding, PathHistory history) {
    Optional<Event> secret =
        history
            .where(Action.Written.class)
            .filter(event -> stake(event) == Action.Written.Stake.SECRET)
            .findFirst();
    if (secret.isEmpty() || finding.pedantic() || finding.level() == Level.NOTE) {
      return finding;
    }
    Step step = secret.get().step();
    List<Step> trace =
        finding.trace().stream().anyMatch(known -> known.span().equals(step.span()))
            ? finding.trace()
            : Stream.concat(finding.trace().stream(), Stream.of(step)).toList();
    return new Finding(
        finding.rule(),
        Level.ERROR,
        false,
        finding.message() + "; it holds a secret",
        finding.primary(),
        trace,
        finding.advice());
  }

  /**
   * For a file that others can read: a note if all its data is public, and otherwise as {@link
   * #raisedForSecret}.
   */
  static Finding adjustedForReadable(Finding finding, PathHistory history) {
    boolean isPublic =
        history.has(Action.Written.class)
            && history
                .where(Action.Written.class)
                .allMatch(event -> stake(event) == Action.Written.Stake.PUBLIC);
    return isPublic
        ? new Finding(
            finding.rule(),
            Level.NOTE,
            finding.pedantic(),
            finding.message() + "; all that is seen to go into it is public",
            finding.primary(),
            finding.trace(),
            finding.advice())
        : raisedForSecret(finding, history);
  }

  /**
   * Whether the entry never holds data: it is created, and then deleted or abandoned, as in a test
   * of whether a directory is writable.
   */
  static boolean isEmptyProbe(PathHistory history) {
    return history.events().stream()
            .map(Event::action)
            .anyMatch(
                action ->
                    action.equals(new Action.Removed(Action.Removed.Way.DELETED))
                        || (action instanceof Action.Leaked leaked
                            && leaked.role() == Action.Leaked.Role.PATH_DISCARDED))
        && history.events().stream()
            .map(Event::action)
            .allMatch(
                action ->
                    action instanceof Action.Created
                        || action instanceof Action.Removed
                        || action instanceof Action.Leaked
                        || action instanceof Action.Versioned
                        || action instanceof Action.Enclosed)
        && history.events().stream().allMatch(event -> event.path().isSubject());
  }

  private static Action.Written.Stake stake(Event event) {
    return ((Action.Written) event.action()).stake();
  }
}
