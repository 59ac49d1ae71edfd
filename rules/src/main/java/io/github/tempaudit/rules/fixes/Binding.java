package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Variable;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.usage.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A statement of a block that only assigns a new path to a variable, such as {@code File f =
 * File.createTempFile("a", ".b");}.
 *
 * @param anchor the statement after which the variable is sure to hold the path. It is {@code
 *     statement} itself, a {@code try} around it alone whose {@code catch} clauses all return or
 *     throw, or an {@code if (f == null)} that follows and returns or throws
 */
record Binding(
    Code code,
    Expression value,
    Variable variable,
    Statement statement,
    Statement anchor,
    PathUses uses) {

  static Optional<Binding> of(Code code, Expression creation) {
    Expression value = JdkPaths.outermost(code, creation);
    Node parent = Syntax.parent(value);
    Node target;
    Node whole;
    if (parent instanceof VariableDeclarator
        && Syntax.parent(parent) instanceof VariableDeclarationExpr declaration
        && declaration.getVariables().size() == 1) {
      target = parent;
      whole = declaration;
    } else if (parent instanceof AssignExpr assignment
        && assignment.getOperator() == AssignExpr.Operator.ASSIGN) {
      target = assignment.getTarget();
      whole = assignment;
    } else {
      return Optional.empty();
    }
    return code.variable(target)
        .filter(
            variable ->
                Set.of(JdkPaths.FILE, JdkPaths.PATH, JdkPaths.STRING)
                    .contains(variable.type().name()))
        .flatMap(
            variable ->
                Syntax.asStatement(whole)
                    .map(
                        one ->
                            new Binding(
                                code,
                                value,
                                variable,
                                one,
                                pastItsNullTest(code, variable, anchor(code, variable, one)),
                                PathUses.of(code, value))));
  }

  /**
   * The binding that is sure to reach a read: the last assignment before it, if that is in an
   * enclosing block and the rest of that block has no other.
   */
  static Optional<Binding> seenBy(Code code, Expression read) {
    List<Expression> values =
        code.variable(read).filter(it -> it.field() == null).map(code::values).orElse(List.of());
    return values.stream()
        .filter(value -> code.precedes(value, read))
        .reduce((earlier, later) -> later)
        .flatMap(value -> of(code, value))
        .filter(it -> it.isInRest(read) && values.stream().noneMatch(it::isInRest));
  }

  /** The binding of the call that a finding points at. */
  static Optional<Binding> of(Code code, Finding finding) {
    return Syntax.call(code, finding).flatMap(call -> of(code, call));
  }

  private static Statement anchor(Code code, Variable variable, Statement statement) {
    return Syntax.parent(statement) instanceof BlockStmt block
            && block.getStatements().size() == 1
            && Syntax.parent(block) instanceof TryStmt attempt
            && code.contains(attempt.getTryBlock(), statement)
            && Syntax.parent(attempt) instanceof BlockStmt
            && attempt.getResources().isEmpty()
            && attempt.getFinallyBlock().isEmpty()
            && attempt.getCatchClauses().stream()
                .allMatch(clause -> Syntax.isExit(clause.getBody()))
            && (variable.local() == null || !code.contains(attempt, variable.local()))
        ? attempt
        : statement;
  }

  /** The next statement if it returns or throws when the variable is null; otherwise the anchor. */
  private static Statement pastItsNullTest(Code code, Variable variable, Statement anchor) {
    return Syntax.after(code, anchor).stream()
        .limit(1)
        .filter(
            next ->
                next instanceof IfStmt choice
                    && choice.getElseStmt().isEmpty()
                    && Syntax.isExit(choice.getThenStmt())
                    && choice.getCondition() instanceof BinaryExpr test
                    && test.getOperator() == BinaryExpr.Operator.EQUALS
                    && code.names(test.getLeft(), variable)
                    && test.getRight().isNullLiteralExpr())
        .findFirst()
        .orElse(anchor);
  }

  /** Whether the variable may be null after a statement. */
  boolean mayBeNullAfter(Statement start) {
    return code.precedes(start, statement) || (uses.mayBeNull() && !start.isIfStmt());
  }

  /** The statements after the anchor, to the end of its block. */
  List<Statement> rest() {
    return Syntax.after(code, anchor);
  }

  /** The reads of the variable that follow the statement. */
  List<Expression> reads() {
    return code.reads(variable).stream().filter(read -> code.precedes(statement, read)).toList();
  }

  /** The next read after a call, apart from those in the message of an exception. */
  Optional<Expression> readAfter(MethodCallExpr call) {
    return reads().stream()
        .filter(
            read ->
                code.precedes(call, read)
                    && Syntax.ancestors(read).noneMatch(ThrowStmt.class::isInstance))
        .findFirst();
  }

  /**
   * The calls of these {@code File} methods on the path, and of these {@code Files} methods with
   * the path as first argument.
   */
  List<MethodCallExpr> calls(Set<String> ofFile, Set<String> ofFiles) {
    List<MethodCallExpr> calls = new ArrayList<>();
    for (Expression read : reads()) {
      Expression path = JdkPaths.outermost(code, read);
      if (Syntax.parent(path) instanceof MethodCallExpr call) {
        String name = call.getNameAsString();
        boolean onFile =
            ofFile.contains(name)
                && code.calls(call, JdkPaths.FILE, name)
                && call.getArguments().isEmpty();
        if (onFile
            || (ofFiles.contains(name)
                && code.calls(call, JdkPaths.FILES, name)
                && code.contains(call.getArgument(0), path))) {
          calls.add(call);
        }
      }
    }
    return calls;
  }

  /** The calls whose model has a matching effect on the path. */
  private List<MethodCallExpr> calls(Predicate<Effect> wanted) {
    List<MethodCallExpr> calls = new ArrayList<>();
    for (Expression read : reads()) {
      Expression path = JdkPaths.outermost(code, read);
      if (Syntax.parent(path) instanceof MethodCallExpr call
          && CallModels.does(code, call, path, wanted)) {
        calls.add(call);
      }
    }
    return calls;
  }

  List<MethodCallExpr> deletions() {
    return calls(
        effect ->
            effect.kind() == EffectKind.DELETE
                && !effect.has(Flag.AT_EXIT)
                && !effect.has(Flag.CONTENTS));
  }

  /** The deletions that fail on a directory that is not empty. */
  List<MethodCallExpr> plainDeletions() {
    return calls(Set.of("delete"), Set.of("delete", "deleteIfExists"));
  }

  List<MethodCallExpr> fileCreations() {
    return calls(effect -> effect.kind() == EffectKind.CREATE && !effect.has(Flag.DIRECTORY));
  }

  List<MethodCallExpr> directoryCreations() {
    return calls(effect -> effect.kind() == EffectKind.CREATE && effect.has(Flag.DIRECTORY))
        .stream()
        .filter(call -> CallModels.effects(code, call).size() == 1)
        .toList();
  }

  /** The statements of {@link #rest} that only ask for deletion at exit. */
  List<Statement> deletionsAtExit() {
    return statementsOf(
        calls(effect -> effect.kind() == EffectKind.DELETE && effect.has(Flag.AT_EXIT)));
  }

  /** The statement of {@link #rest} that only deletes the path, if that is its last use. */
  Optional<Statement> finalDeletion() {
    List<Expression> reads = reads();
    return statementsOf(deletions()).stream()
        .filter(deletion -> code.contains(deletion, reads.get(reads.size() - 1)))
        .findFirst();
  }

  /** Whether a statement deletes the path and otherwise at most logs, so that it can be moved. */
  boolean onlyDeletes(Statement candidate) {
    List<PathUses> parts =
        reads().stream().filter(read -> code.contains(candidate, read)).map(uses::at).toList();
    return parts.stream().anyMatch(part -> part.has(Use.DELETES))
        && parts.stream()
            .allMatch(
                part ->
                    part.staysInItsMethod()
                        && !part.has(Use.READS, Use.WRITES, Use.MOVES, Use.RUNS))
        && !Syntax.jumps(candidate)
        && candidate.findFirst(AssignExpr.class).isEmpty()
        && candidate.findAll(ExpressionStmt.class).stream()
            .allMatch(
                part ->
                    part.getExpression().isMethodCallExpr()
                        && (reads().stream().anyMatch(read -> code.contains(part, read))
                            || CallModels.onlyReports(code, part.getExpression())
                            || Syntax.isDeferred(part)));
  }

  /** The statements of {@link #rest} that consist of one of these calls. */
  List<Statement> statementsOf(List<MethodCallExpr> calls) {
    return calls.stream()
        .flatMap(call -> Syntax.asStatement(call).stream())
        .filter(one -> rest().stream().anyMatch(top -> code.contains(one, top)))
        .toList();
  }

  /** Whether the variable is a local one that holds this path or null, and nothing else. */
  boolean isOnlyValue() {
    return variable.local() != null
        && code.values(variable).stream().filter(other -> !other.isNullLiteralExpr()).count() == 1;
  }

  /**
   * The variable's separate declaration, {@code T v = null} or {@code T v}. Empty unless the
   * variable gets a path at most once, and could be initialized to null: it is not final, and no
   * lambda or inner class reads it.
   */
  Optional<Statement> earlierDeclaration() {
    VariableDeclarator local = variable.local();
    if (local == null
        || !isOnlyValue()
        || code.contains(statement, local)
        || !(Syntax.parent(local) instanceof VariableDeclarationExpr all)
        || all.isFinal()
        || code.values(variable).size() > (local.getInitializer().isPresent() ? 2 : 1)
        || code.reads(variable).stream()
            .anyMatch(read -> isSeparatedBy(all, read, Syntax::defersExecution))
        || isSeparatedBy(all, statement, NodeWithBody.class::isInstance)) {
      return Optional.empty();
    }
    return Syntax.asStatement(all);
  }

  private boolean isSeparatedBy(Node declaration, Node use, Predicate<Node> boundary) {
    return Syntax.ancestors(use).filter(boundary).anyMatch(it -> code.precedes(declaration, it));
  }

  /**
   * Initializes the variable to null, so that a {@code catch} or {@code finally} clause can test it
   * even if the creation has not run.
   */
  void startAsNull(Draft draft) {
    VariableDeclarator local = Objects.requireNonNull(variable.local());
    if (local.getInitializer().isEmpty()) {
      draft.replace(local.getName(), variable.name() + " = null");
    }
  }

  /** The last statement, from a declaration on, that ends before the creation. */
  Statement lastBefore(Statement declaration) {
    return Syntax.after(code, declaration).stream()
        .filter(one -> code.precedes(one, statement))
        .reduce(declaration, (earlier, later) -> later);
  }

  boolean isInRest(Node node) {
    return code.precedes(anchor, node) && code.contains(Syntax.parent(anchor), node);
  }

  /**
   * Whether a local variable holds this path to the end of the block, and code elsewhere only tests
   * it for null or deletes it.
   */
  boolean endsWithItsBlock() {
    List<MethodCallExpr> deletions = deletions();
    return variable.local() != null
        && code.values(variable).stream().noneMatch(this::isInRest)
        && rest().stream().noneMatch(Statement::isExplicitConstructorInvocationStmt)
        && code.reads(variable).stream()
            .filter(read -> !isInRest(read) && !code.contains(anchor, read))
            .allMatch(
                read ->
                    Syntax.isNullTest(Syntax.parent(read))
                        || deletions.stream().anyMatch(call -> code.contains(call, read)));
  }
}
