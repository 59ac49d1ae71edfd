package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.Statement;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.usage.Use;
import java.util.Optional;
import java.util.Set;

/**
 * A temp entry that stays in its method is deleted on every way out of its variable's block.
 *
 * @param joins whether the deletion is to join a {@code finally} block that is there for other work
 */
record DeleteInFinally(boolean joins) implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("missing-cleanup", "delete-on-exit");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    Binding binding = Binding.of(code, finding).orElse(null);
    if (binding == null || !binding.fate().isNew()) {
      return Optional.empty();
    }
    Fate fate = binding.fate();
    Statement start =
        binding.endsWithItsBlock() ? binding.anchor() : nullDeclaration(binding).orElse(null);
    if (start == null || !wouldHelp(draft, finding, binding, fate)) {
      return Optional.empty();
    }
    FinallyBlock block =
        new FinallyBlock(draft, binding, start, fate, Deletions.isDirectory(draft, finding));
    Lifetime lifetime = new Lifetime(draft, binding, fate, start);
    boolean endsOnSuccess =
        (Deletions.leaksOnlyOnFailure(draft, finding) && lifetime.isEndedHere())
            || block.isThereAlready();
    if (block.coversNothing() || !lifetime.mayEndAfter(block.last(), endsOnSuccess)) {
      return Optional.empty();
    }
    return joins ? block.join() : block.write();
  }

  /**
   * It would not if the entry is handed on whenever the method succeeds, or if the deletion at exit
   * is another method's and this one deletes already.
   */
  private static boolean wouldHelp(Draft draft, Finding finding, Binding binding, Fate fate) {
    if (finding.rule().equals("delete-on-exit")) {
      return !fate.has(Use.DELETES) || !binding.deletionsAtExit().isEmpty();
    }
    return !Deletions.isHandedOn(draft, finding, fate);
  }

  /** The statement {@code T v = null}, if the variable gets one path at most after it. */
  private static Optional<Statement> nullDeclaration(Binding binding) {
    Code code = binding.code();
    VariableDeclarator local = binding.variable().local();
    if (local == null
        || local.getInitializer().filter(Expression::isNullLiteralExpr).isEmpty()
        || code.values(binding.variable()).size() != 2) {
      return Optional.empty();
    }
    return Syntax.asStatement(Syntax.parent(local))
        .filter(
            declaration ->
                Syntax.ancestors(binding.statement())
                    .noneMatch(
                        node -> node instanceof NodeWithBody && code.precedes(declaration, node)));
  }
}
