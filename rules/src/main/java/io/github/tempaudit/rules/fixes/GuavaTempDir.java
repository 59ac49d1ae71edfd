package io.github.tempaudit.rules.fixes;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import java.util.Optional;
import java.util.Set;

/**
 * Replaces Guava's {@code createTempDir} by an owner-only directory. Where it can, it still throws
 * {@code IllegalStateException} on failure.
 */
record GuavaTempDir(CreationApi creation) implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("shared-permissions", "predictable-name");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    return Syntax.call(code, finding)
        .filter(
            call -> call.getNameAsString().equals("createTempDir") && call.getArguments().isEmpty())
        .filter(call -> code.target(call).owner().name().endsWith(".common.io.Files"))
        .flatMap(
            call -> {
              PathUses uses = PathUses.of(code, call);
              if (!OwnerOnlyCheck.allows(draft, uses)) {
                return Optional.empty();
              }
              String none = NewEntry.NO_AFFIX;
              return creation.create(
                  draft,
                  new NewEntry(call, true, none, none, null, "java.lang.IllegalStateException"),
                  uses);
            })
        .map(api -> "create the directory owner-only, with " + api);
  }
}
