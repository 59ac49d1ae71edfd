package io.github.tempaudit.rules;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathHistory;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An owner-only temp file or directory that becomes accessible to other users. */
final class PermissionReset extends PagedRule {
  private static final String WRITE_IN_PLACE =
      "write into the file with Files.newOutputStream(file), or use safe-temp's TempFile";

  PermissionReset() {
    super("permission-reset", Level.WARNING, List.of(281, 732), 5.5, "very-high");
  }

  @Override
  public Set<String> supersedes() {
    return Set.of("hardcoded-tmp");
  }

  @Override
  public Stream<Finding> check(PathHistory history) {
    return mostCertain(
            history.events().stream()
                .filter(
                    event -> event.path().isShared() && event.path().isSubject() && event.posix())
                .flatMap(event -> Stream.ofNullable(finding(event))))
        .map(finding -> DataSensitivity.adjustedForReadable(finding, history));
  }

  private @Nullable Finding finding(Event event) {
    if (event.action() instanceof Action.Replaced) {
      return finding(
          event,
          false,
          "this call replaces an owner-only temp file with one that every local user can read",
          WRITE_IN_PLACE);
    }
    if (event.action() instanceof Action.Widened) {
      return finding(
          event,
          false,
          "this call opens an owner-only file or directory in the shared temp directory to other local users",
          "leave it owner-only, or keep it inside a private directory such as safe-temp's TempDir");
    }
    return event.action() instanceof Action.LeftSight left && left.ownerOnlyFile()
        ? finding(
            event,
            true,
            "if this call replaces the owner-only temp file instead of writing into it, every local user can read the new one",
            "put the file in a directory from Files.createTempDirectory, or use safe-temp's TempFile")
        : null;
  }
}
