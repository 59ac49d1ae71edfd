package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.Expression;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.usage.Use;
import java.util.Optional;
import java.util.Set;

/** Replaces {@code File.createTempFile} by a call that creates an owner-only file. */
record OwnerOnlyFile(CreationApi creation) implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("shared-permissions");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    return Syntax.call(code, finding)
        .filter(call -> code.calls(call, JdkPaths.FILE, "createTempFile"))
        .flatMap(call -> NewEntry.madeBy(draft, call))
        .flatMap(
            entry -> {
              PathUses uses = PathUses.of(code, entry.old());
              return OwnerOnlyCheck.allows(draft, uses)
                      && !isInAPublishedDirectory(code, entry)
                      && uses.isWrittenOnlyBy(WriteInPlace::canKeepTheMode)
                  ? creation.create(draft, entry, uses)
                  : Optional.empty();
            })
        .map(api -> "create the file owner-only, with " + api);
  }

  /**
   * Whether the parent directory is published, which publishes the file although no call gets its
   * path.
   */
  private static boolean isInAPublishedDirectory(Code code, NewEntry entry) {
    Expression parent = entry.parent();
    return parent != null
        && !SymbolicText.of(code, parent).equals(SymbolicText.ROOT)
        && PathUses.of(code, parent).has(Use.PUBLISHES, Use.PUBLISHES_CONTENT);
  }
}
