package io.github.tempaudit.rules.fixes;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import java.util.Optional;
import java.util.Set;

/** {@code File.createTempFile} becomes its owner-only counterpart. */
record OwnerOnlyFile(Form form) implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("shared-permissions");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    return Syntax.call(code, finding)
        .filter(call -> code.calls(call, Jdk.FILE, "createTempFile"))
        .flatMap(call -> NewEntry.madeBy(draft, call))
        .flatMap(
            entry -> {
              Fate fate = Fate.of(code, entry.old());
              return fate.allowsPrivacy(draft) && fate.isWrittenOnlyBy(WriteInPlace::canKeepTheMode)
                  ? form.create(draft, entry, fate)
                  : Optional.empty();
            })
        .map(api -> "create the file owner-only, with " + api);
  }
}
