package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.Statement;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.fix.Variable;
import io.github.tempaudit.core.usage.Use;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Where one variable holds either a temp file or some other path, gives the temp file a variable of
 * its own and deletes only that.
 */
final class DeleteStandIn implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("missing-cleanup", "delete-on-exit");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    Binding binding = Binding.of(code, finding).orElse(null);
    Statement declaration = binding == null ? null : declaration(binding).orElse(null);
    if (binding == null || declaration == null || Deletions.isDirectory(draft, finding)) {
      return Optional.empty();
    }
    PathUses uses = binding.uses();
    Statement start = binding.lastBefore(declaration);
    List<Statement> rest = Syntax.after(code, start);
    int length = rest.size();
    while (length > 1
        && !uses.mayBeUsedByUnseenCode()
        && !uses.reaches(code, rest.get(length - 1))) {
      length--;
    }
    List<Statement> covered = Syntax.selfContainedPrefix(code, rest, length);
    Statement last = covered.get(covered.size() - 1);
    if (!uses.isNew()
        || uses.has(Use.DELETES, Use.MOVES)
        || !new DeletionCheck(draft, binding, start).mayDeleteAfter(last, false)) {
      return Optional.empty();
    }
    Variable shared = binding.variable();
    Variable own = new Variable(draft.freshLocal("tempFile", start), shared.type(), -1, null, null);
    draft.insertAfter(binding.statement(), List.of(own.name() + " = " + shared.name() + ";"));
    binding.deletionsAtExit().forEach(draft::remove);
    draft.enclose(
        start,
        true,
        List.of(draft.type(own.type().name()) + " " + own.name() + " = null;", "try {"),
        last,
        Deletions.block(
            "} finally {",
            Deletions.ifBlock(own.name() + " != null", Deletions.of(draft, own, false, start))));
    return Optional.of("delete it in a finally block, through a variable of its own");
  }

  /**
   * The declaration of the variable, if it has other values too and gets this path at most once.
   */
  private static Optional<Statement> declaration(Binding binding) {
    Code code = binding.code();
    Node local = binding.variable().local();
    if (local == null || binding.isOnlyValue() || code.contains(binding.statement(), local)) {
      return Optional.empty();
    }
    return Syntax.asStatement(Syntax.parent(local))
        .filter(
            declaration ->
                Syntax.ancestors(binding.statement())
                    .filter(node -> code.precedes(declaration, node))
                    .noneMatch(
                        node -> node instanceof NodeWithBody || Syntax.defersExecution(node)));
  }
}
