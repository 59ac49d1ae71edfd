package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Removes the deletion of a new temp file that is then created or written again. */
final class KeepTheFile implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("recreate-race");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    Binding binding =
        Syntax.creation(code, finding).flatMap(call -> Binding.of(code, call)).orElse(null);
    if (binding == null || binding.deletions().isEmpty()) {
      return Optional.empty();
    }
    MethodCallExpr deletion = binding.deletions().get(0);
    List<MethodCallExpr> again = binding.fileCreations();
    Expression next = binding.readAfter(deletion).orElse(null);
    if (next == null || !finding.primary().span().contains(code.span(next))) {
      return Optional.empty();
    }
    boolean created = !again.isEmpty() && code.contains(again.get(0), next);
    boolean removed =
        created
            ? new RedundantCalls(draft, binding, List.of(deletion, again.get(0))).remove()
            : new FirstWrite(binding, next).behavesTheSame(draft)
                && new RedundantCalls(draft, binding, List.of(deletion)).remove();
    if (!removed || !OwnerOnlyCheck.allows(draft, binding.uses())) {
      return Optional.empty();
    }

    return Optional.of("write into the temp file instead of deleting it first");
  }
}
