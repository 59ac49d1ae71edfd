package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.syntax.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A temp entry that stays in its method is deleted on every way out of its variable's block. */
final class DeleteInFinally implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("missing-cleanup", "delete-on-exit");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    Binding binding = Binding.of(code, finding).orElse(null);
    if (binding == null || !Freshness.weigh(draft, binding.value())) {
      return Optional.empty();
    }
    Fate fate = Fate.of(code, binding.value());
    Statement start =
        binding.endsWithItsBlock() ? binding.anchor() : nullDeclaration(binding).orElse(null);
    if (start == null || !fate.staysInItsMethod() || !wouldHelp(draft, finding, binding, fate)) {
      return Optional.empty();
    }
    List<String> deletion =
        Deletions.of(draft, binding, Deletions.isDirectory(draft, finding), start);
    if (deletion.isEmpty()) {
      return Optional.empty();
    }
    List<Statement> dropped = new ArrayList<>(binding.deletionsAtExit());
    Optional<Statement> old = Optional.empty();
    if (code.contains(start, binding.statement())) {
      old = binding.finalDeletion();
    } else {
      deletion = Deletions.guarded(binding.variable().name() + " != null", deletion);
    }
    old.ifPresent(dropped::add);
    List<Statement> covered = covered(code, start, old);
    if (covered.stream().allMatch(one -> isAmong(code, one, dropped))) {
      return Optional.empty();
    }
    protect(draft, start, covered, dropped, Deletions.block("} finally {", deletion));
    fate.weighDeletion(draft);
    return Optional.of("delete it in a finally block");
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

  /** Up to the old deletion, unless a name that is declared before it is still needed after it. */
  private static List<Statement> covered(Code code, Statement start, Optional<Statement> old) {
    List<Statement> rest = Syntax.after(code, start);
    List<Statement> tail = old.map(deletion -> Syntax.after(code, deletion)).orElse(List.of());
    List<Statement> head = rest.subList(0, rest.size() - tail.size());
    Set<String> needed = new HashSet<>();
    tail.forEach(one -> needed.addAll(Words.identifiers(code.span(one))));
    boolean shared =
        head.stream()
            .flatMap(Node::stream)
            .filter(
                node ->
                    node instanceof VariableDeclarator
                        || node instanceof TypePatternExpr
                        || node instanceof TypeDeclaration)
            .anyMatch(node -> needed.contains(((NodeWithSimpleName<?>) node).getNameAsString()));
    return shared ? rest : head;
  }

  private static void protect(
      Draft draft,
      Statement start,
      List<Statement> covered,
      List<Statement> dropped,
      List<String> clause) {
    List<Statement> kept =
        covered.stream().filter(one -> !isAmong(draft.code(), one, dropped)).toList();
    if (kept.size() == 1
        && kept.get(0) instanceof TryStmt attempt
        && attempt.getFinallyBlock().isEmpty()) {
      draft.extend(attempt, clause);
    } else {
      draft.enclose(start, true, List.of("try {"), covered.get(covered.size() - 1), clause);
    }
    dropped.forEach(draft::remove);
  }

  private static boolean isAmong(Code code, Statement statement, List<Statement> others) {
    return others.stream().anyMatch(other -> code.contains(other, statement));
  }
}
