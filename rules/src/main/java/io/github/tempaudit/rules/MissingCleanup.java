package io.github.tempaudit.rules;

import io.github.tempaudit.core.check.Concern;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathHistory;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A temp file or directory that stays on disk. */
final class MissingCleanup extends PagedRule {
  MissingCleanup() {
    super("missing-cleanup", Level.WARNING, List.of(459), 3.3, "high");
  }

  @Override
  public Concern concern() {
    return Concern.CLEANUP;
  }

  @Override
  public Set<String> supersedes() {
    return Set.of("delete-on-exit");
  }

  @Override
  public Stream<Finding> check(PathHistory history) {
    return history
        .where(Action.Leaked.class)
        .map(event -> finding(event, history.has(Action.OnlyCopy.class)));
  }

  private Finding finding(Event event, boolean onlyCopy) {
    Action.Leaked leaked = (Action.Leaked) event.action();
    String what =
        switch (leaked.leak()) {
          case NEVER_DELETED -> "is never deleted";
          case ON_SOME_PATH -> "is not deleted before every return or exception";
          case ON_EXCEPTION -> "is not deleted when a later step fails";
          case OVERWRITTEN_IN_LOOP -> "is lost when the loop makes the next one";
          case NOT_EMPTY -> "still holds files when it is deleted, which fails";
          case BEHIND_STREAM -> "is returned only as a stream, which cannot delete it";
          case KEPT_IN_FIELD -> "is kept in a field that nothing deletes";
          case KEPT_IN_RESULT -> "is returned inside an object that neither deletes nor shows it";
          case LEFT_FOR_USER -> "is left for the user";
          case KEPT_BY_OWNER -> "is kept in a field whose owner does not always delete it";
          case TEARDOWN_SKIPPED ->
              "is kept in a field, and a failure skips the only code that deletes it";
          case SENT_AS_RESPONSE ->
              "is returned to the web framework, which sends it and does not delete it";
          case PERHAPS_NOT_EMPTY -> "went to code that may fill it, and a plain delete then fails";
        };
    String message =
        "this temp "
            + kind(leaked.directory())
            + " "
            + what
            + (leaked.leak() == Action.Leaked.Leak.PERHAPS_NOT_EMPTY
                ? ", so it may stay on disk"
                : ", so it stays on disk")
            + (leaked.certain() ? "" : " unless other code removes it");
    String safeForm = "safe-temp's " + (leaked.directory() ? "TempDir" : "TempFile");
    String advice =
        switch (leaked.leak()) {
          case TEARDOWN_SKIPPED -> "run the cleanup in a finally block";
          case SENT_AS_RESPONSE ->
              "return a stream that is opened with StandardOpenOption.DELETE_ON_CLOSE, or write the data straight to the response";
          case NOT_EMPTY, PERHAPS_NOT_EMPTY ->
              "delete its content first, deepest files first, or use safe-temp's Temp.deleteTree or TempDir";
          case BEHIND_STREAM ->
              "open it with StandardOpenOption.DELETE_ON_CLOSE, or return intoInputStream() of "
                  + safeForm;
          case LEFT_FOR_USER ->
              "if it is meant to be kept, write it to a directory of the user's, where no cleaner of temp files removes it";
          case KEPT_IN_FIELD, KEPT_IN_RESULT, KEPT_BY_OWNER ->
              "delete it in the owner's close method, or keep "
                  + safeForm
                  + " there and close that";
          default ->
              onlyCopy
                  ? "delete it on success, and if a step fails while the original is still whole; after that it may be the only copy, so keep it and say where it is"
                  : byRole(leaked, safeForm);
        };
    Finding finding =
        finding(
                event,
                !leaked.certain(),
                message,
                leaked.role() == Action.Leaked.Role.STAND_IN ? byRole(leaked, safeForm) : advice)
            .withRelated(Stream.ofNullable(leaked.caller()).toList());
    return switch (leaked.leak()) {
      case ON_EXCEPTION, TEARDOWN_SKIPPED, LEFT_FOR_USER, PERHAPS_NOT_EMPTY -> asNote(finding);
      default -> finding;
    };
  }

  private static String byRole(Action.Leaked leaked, String safeForm) {
    String usual =
        "delete it in a finally block that starts right after its creation, or use "
            + safeForm
            + " in try-with-resources";
    return switch (leaked.role()) {
      case SCRATCH, PATH_DISCARDED -> usual;
      case STAND_IN ->
          "this method returns a real file in other cases, so callers must not delete its result; return an AutoCloseable that deletes only the temp copy";
      case RENAME_TARGET ->
          "a rename leaves it under this name; delete such leftovers later, for example at the next start";
      case BEHIND_OBJECT ->
          "close the object that made it, in try-with-resources; if it has dispose(), as POI's SXSSFWorkbook has, call that too";
      case LENT ->
          leaked.leak() == Action.Leaked.Leak.ON_EXCEPTION
                  || leaked.leak() == Action.Leaked.Leak.ON_SOME_PATH
              ? usual
              : "delete it once the code that it is passed to is done with it: in a finally block if that is before this method returns, or else when that service or process stops";
    };
  }
}
