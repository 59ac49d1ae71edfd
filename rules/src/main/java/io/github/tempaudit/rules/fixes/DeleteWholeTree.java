package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.stmt.Statement;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Replaces the plain deletion of a non-empty directory, in a {@code finally} block, by a recursive
 * one.
 */
final class DeleteWholeTree implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("missing-cleanup");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    Binding binding = Binding.of(code, finding).orElse(null);
    if (binding == null
        || !Deletions.isDirectory(draft, finding)
        || !binding.isOnlyValue()
        || !binding.uses().isNew()) {
      return Optional.empty();
    }

    Statement plain =
        binding.plainDeletions().stream()
            .filter(
                call ->
                    Syntax.isInFinally(code, call)
                        && Syntax.steps(code, finding).anyMatch(step -> code.contains(call, step)))
            .flatMap(call -> Syntax.asStatement(call).stream())
            .findFirst()
            .orElse(null);
    List<String> tree = plain == null ? List.of() : Deletions.of(draft, binding, true, plain);
    if (plain == null
        || tree.isEmpty()
        || !new DeletionCheck(draft, binding, binding.anchor()).mayDeleteAfter(plain, true)) {
      return Optional.empty();
    }
    draft.replace(plain, tree);
    return Optional.of("delete the directory with its content");
  }
}
