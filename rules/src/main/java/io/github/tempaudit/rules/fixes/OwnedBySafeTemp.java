package io.github.tempaudit.rules.fixes;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import java.util.Optional;
import java.util.Set;

/**
 * Replaces a JDK temp entry that leaks or loses its permissions by safe-temp's {@code TempFile} or
 * {@code TempDir}, which is deleted on close and lies in a private directory.
 */
final class OwnedBySafeTemp implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("missing-cleanup", "delete-on-exit", "permission-reset");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    return Syntax.creation(code, finding)
        .filter(
            call ->
                Binding.of(code, call).stream().allMatch(it -> it.directoryCreations().isEmpty()))
        .flatMap(call -> NewEntry.madeBy(draft, call))
        .flatMap(
            entry -> {
              PathUses uses = PathUses.of(code, entry.old());
              boolean narrows =
                  finding.rule().equals("permission-reset")
                      || code.calls(entry.old(), JdkPaths.FILE, "createTempFile");
              return (narrows && !OwnerOnlyCheck.allows(draft, uses))
                      || Deletions.isHandedOn(draft, finding, uses)
                  ? Optional.empty()
                  : new SafeTempCreationApi().create(draft, entry, uses);
            })
        .map(api -> "let " + api + " own it");
  }
}
