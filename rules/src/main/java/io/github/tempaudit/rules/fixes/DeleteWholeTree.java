package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.usage.Use;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The plain deletion of a filled directory, in a {@code finally} block, takes the content too. */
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
        || !binding.fate().isNew()) {
      return Optional.empty();
    }
    Fate fate = binding.fate();
    Statement plain =
        binding.plainDeletions().stream()
            .filter(
                call ->
                    isInFinally(code, call)
                        && Syntax.steps(code, finding).anyMatch(step -> code.contains(call, step)))
            .flatMap(call -> Syntax.asStatement(call).stream())
            .findFirst()
            .orElse(null);
    List<String> tree = plain == null ? List.of() : Deletions.of(draft, binding, true, plain);
    if (plain == null
        || tree.isEmpty()
        || !new Lifetime(draft, binding, fate, binding.anchor()).mayEndAfter(plain, true)) {
      return Optional.empty();
    }
    draft.replace(plain, tree);
    if (fate.has(Use.LENDS)) {
      draft.risk("it goes to other code, which may need the content that has stayed so far");
    }
    return Optional.of("delete the directory with its content");
  }

  private static boolean isInFinally(Code code, Node call) {
    return Syntax.ancestors(call)
        .anyMatch(
            node ->
                node instanceof TryStmt attempt
                    && attempt
                        .getFinallyBlock()
                        .filter(block -> code.contains(block, call))
                        .isPresent());
  }
}
