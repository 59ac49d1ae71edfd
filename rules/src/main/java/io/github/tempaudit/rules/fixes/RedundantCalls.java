package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Variable;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Removes the calls that deleted and created an entry, once a fix creates it in one step. These
 * calls, the <em>steps</em>, are taken to have succeeded, so the tests of their results are folded
 * away too.
 */
final class RedundantCalls {
  private final Draft draft;
  private final Code code;
  private final Binding binding;
  private final List<MethodCallExpr> steps;
  private final List<Runnable> edits = new ArrayList<>();

  /** The mentions and declarations of booleans that only collect the steps' results. */
  private final List<Node> flags = new ArrayList<>();

  /** The steps are a deletion, a creation, or both in that order. */
  RedundantCalls(Draft draft, Binding binding, List<MethodCallExpr> steps) {
    this.draft = draft;
    this.code = draft.code();
    this.binding = binding;
    this.steps = steps;
  }

  /** Returns false, and edits nothing, unless all code up to the last step is understood. */
  boolean remove() {
    findFlags();
    List<Statement> holders = Stream.concat(earlierFlags(), holders(binding.rest())).toList();
    MethodCallExpr last = steps.get(steps.size() - 1);
    List<Statement> harmless = new ArrayList<>(holders);
    harmless.addAll(binding.deletionsAtExit());
    boolean understood =
        steps.stream().allMatch(step -> binding.isInRest(step) && step.getArguments().size() <= 1)
            && code.mentions(binding.variable()).stream()
                .filter(use -> binding.isInRest(use) && code.precedes(use, last))
                .allMatch(use -> harmless.stream().anyMatch(one -> code.contains(one, use)))
            && holders.stream().allMatch(this::plan);
    if (understood) {
      edits.forEach(Runnable::run);
    }
    return understood;
  }

  private Stream<Statement> earlierFlags() {
    return flags.stream()
        .filter(flag -> !binding.isInRest(flag))
        .flatMap(flag -> Syntax.enclosingStatement(flag).stream());
  }

  /**
   * The statements that contain a step or a flag. A {@code try} without {@code catch} is looked
   * into, since it runs its statements unconditionally.
   */
  private Stream<Statement> holders(List<Statement> statements) {
    return statements.stream()
        .filter(this::containsStep)
        .flatMap(
            statement ->
                statement instanceof TryStmt attempt
                        && attempt.getCatchClauses().isEmpty()
                        && steps.stream()
                            .filter(step -> code.contains(attempt, step))
                            .allMatch(step -> code.contains(attempt.getTryBlock(), step))
                    ? holders(attempt.getTryBlock().getStatements())
                    : Stream.of(statement));
  }

  /**
   * Finds the booleans that can be removed: those that are always true, are set only by statements
   * of their own, and are tested only by {@code if}.
   */
  private void findFlags() {
    for (VariableDeclarator local : code.all(VariableDeclarator.class)) {
      Variable flag = code.variable(local).orElse(null);
      if (flag == null
          || Syntax.asStatement(Syntax.parent(local)).isEmpty()
          || !code.mentions(flag).stream().allMatch(binding::isInRest)
          || !flag.type().name().equals("boolean")
          || Syntax.parent(local).findAll(VariableDeclarator.class).size() > 1
          || code.values(flag).stream().noneMatch(this::containsStep)) {
        continue;
      }
      int known = flags.size();
      flags.add(local);
      flags.addAll(code.mentions(flag));
      boolean folds =
          code.values(flag).stream()
                  .allMatch(
                      given ->
                          evaluate(
                                      given instanceof AssignExpr compound
                                          ? compound.getValue()
                                          : given)
                                  .orElse(false)
                              && !(given instanceof AssignExpr compound
                                  && compound.getOperator() == AssignExpr.Operator.XOR))
              && code.reads(flag).stream()
                  .allMatch(
                      read ->
                          Syntax.enclosingStatement(read)
                              .filter(
                                  user ->
                                      setsFlag(user)
                                          || (user instanceof IfStmt choice
                                              && evaluate(choice.getCondition()).isPresent()))
                              .isPresent());
      if (!folds) {
        flags.subList(known, flags.size()).clear();
      }
    }
  }

  private boolean setsFlag(Statement statement) {
    return statement instanceof ExpressionStmt only
        && (only.getExpression() instanceof AssignExpr set
            ? isFlag(set.getTarget())
            : only.getExpression() instanceof VariableDeclarationExpr all
                && isFlag(all.getVariable(0)));
  }

  private boolean isFlag(Node node) {
    return flags.stream().anyMatch(flag -> code.span(flag).equals(code.span(node)));
  }

  private boolean containsStep(Node node) {
    return Stream.concat(steps.stream(), flags.stream())
        .anyMatch(step -> code.contains(node, step));
  }

  private boolean isStep(Node node) {
    return steps.stream().anyMatch(step -> code.span(step).equals(code.span(node)));
  }

  private boolean plan(Statement statement) {
    if (statement.isExpressionStmt() || statement.isReturnStmt()) {
      return substitute(statement);
    }
    List<Statement> left = new ArrayList<>();
    if (!collectRemaining(statement, left)
        || left.size() > 1
        || mayLeaveUnreachableCode(statement)) {
      return false;
    } else if (left.isEmpty()) {
      return edits.add(() -> draft.remove(statement));
    }
    Statement branch = left.get(0);
    List<Statement> following = Syntax.after(code, statement);
    if (Syntax.isExit(branch)) {
      boolean otherwiseLeft = following.size() == 1 && Syntax.isExit(following.get(0));
      if (!otherwiseLeft && !(following.isEmpty() && leavesEitherWay(statement))) {
        return false;
      }
      following.forEach(dead -> edits.add(() -> draft.remove(dead)));
    } else if (!Syntax.last(branch).isExpressionStmt()
        || (!following.isEmpty() && branch.findFirst(VariableDeclarator.class).isPresent())) {
      return false;
    }
    return edits.add(() -> draft.unwrap(statement, branch));
  }

  private static boolean leavesEitherWay(Statement statement) {
    return statement instanceof IfStmt choice
        && Syntax.isExit(choice.getThenStmt())
        && choice.getElseStmt().filter(Syntax::isExit).isPresent();
  }

  /** Collects what still runs of a statement when every step succeeds. */
  private boolean collectRemaining(Statement statement, List<Statement> left) {
    if (!containsStep(statement)) {
      return left.add(statement);
    } else if (statement instanceof BlockStmt block) {
      return block.getStatements().stream().allMatch(inner -> collectRemaining(inner, left));
    } else if (statement instanceof IfStmt choice) {
      return evaluate(choice.getCondition())
          .map(holds -> holds ? Optional.of(choice.getThenStmt()) : choice.getElseStmt())
          .map(taken -> taken.isEmpty() || collectRemaining(taken.get(), left))
          .orElse(false);
    }
    return setsFlag(statement)
        || (statement instanceof ExpressionStmt only && isStep(only.getExpression()));
  }

  /**
   * Whether removing the statement may leave unreachable code, because it has a {@code break} or
   * throws an exception that a clause catches.
   */
  private boolean mayLeaveUnreachableCode(Statement dropped) {
    Set<String> caught =
        Syntax.caughtAround(code, dropped)
            .map(Type::name)
            .filter(name -> !name.equals(JdkPaths.IO_EXCEPTION))
            .collect(Collectors.toSet());
    return dropped.findFirst(BreakStmt.class).isPresent()
        || dropped.findAll(ThrowStmt.class).stream()
            .anyMatch(exit -> caught.contains(code.typeOf(exit.getExpression()).name()));
  }

  private boolean substitute(Statement statement) {
    if (setsFlag(statement)
        || (statement instanceof ExpressionStmt only && isStep(only.getExpression()))) {
      return edits.add(() -> draft.remove(statement));
    }
    Set<Span> done = new HashSet<>();
    for (MethodCallExpr step :
        steps.stream().filter(one -> code.contains(statement, one)).toList()) {
      if (Syntax.ancestors(step)
          .anyMatch(node -> Syntax.defersExecution(node) && code.contains(statement, node))) {
        return false;
      } else if (code.isA(step, JdkPaths.PATH)) {
        Expression whole = JdkPaths.outermost(code, step);
        boolean same = code.typeOf(whole).name().equals(binding.variable().type().name());
        String path = same ? binding.variable().name() : code.text(step.getArgument(0));
        edits.add(
            Syntax.asStatement(whole).isPresent()
                ? () -> draft.remove(statement)
                : () -> draft.replace(same ? whole : step, path));
        continue;
      }
      Expression test = step;
      while (Syntax.parent(test) instanceof Expression outer && evaluate(outer).isPresent()) {
        test = outer;
      }
      Expression folded = test;
      if (Syntax.parent(folded) instanceof BinaryExpr
          || Syntax.parent(folded) instanceof ConditionalExpr) {
        return false;
      } else if (isAssertion(folded) || isNeutral(folded)) {
        return edits.add(() -> draft.remove(statement));
      } else if (done.add(code.span(folded))) {
        edits.add(() -> draft.replace(folded, evaluate(folded).orElseThrow().toString()));
      }
    }
    return true;
  }

  /** Such as {@code success &= dir.mkdir();}, which now changes nothing. */
  private boolean isNeutral(Expression test) {
    return Syntax.parent(test) instanceof AssignExpr set
        && Syntax.asStatement(set).isPresent()
        && set.getOperator()
            == (evaluate(test).orElseThrow()
                ? AssignExpr.Operator.BINARY_AND
                : AssignExpr.Operator.BINARY_OR);
  }

  /** Such as {@code assertTrue("no directory", dir.mkdir());}, which now holds. */
  private boolean isAssertion(Expression test) {
    return Syntax.parent(test) instanceof MethodCallExpr call
        && Syntax.asStatement(call).isPresent()
        && call.getNameAsString().matches("assertTrue|checkState|checkArgument|verify|isTrue|state")
        && code.target(call).method() == null
        && call.getArguments().stream().filter(this::containsStep).count() == 1
        && evaluate(test).orElse(false);
  }

  /** The value of a condition if every step succeeds; empty if it is not known. */
  private Optional<Boolean> evaluate(Expression condition) {
    Expression test = Syntax.withoutParentheses(condition);
    if (isStep(test) || isFlag(test)) {
      return Optional.of(true);
    } else if (test instanceof BooleanLiteralExpr literal) {
      return Optional.of(literal.getValue());
    } else if (test instanceof UnaryExpr not
        && not.getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT) {
      return evaluate(not.getExpression()).map(holds -> !holds);
    } else if (test instanceof BinaryExpr both
        && Set.of("&&", "||", "&").contains(both.getOperator().asString())) {
      boolean decisive = both.getOperator() == BinaryExpr.Operator.OR;
      return evaluate(both.getLeft())
          .flatMap(
              left ->
                  left == decisive && both.getOperator() != BinaryExpr.Operator.BINARY_AND
                      ? Optional.of(left)
                      : evaluate(both.getRight()).map(right -> right && (left || decisive)));
    }
    Optional<MethodCallExpr> latest =
        steps.stream().filter(step -> code.precedes(step, test)).reduce((earlier, later) -> later);
    boolean exists = latest.map(step -> !deletes(step)).orElse(deletes(steps.get(0)));
    if (isProbe(test, "exists") || isProbe(test, "notExists")) {
      return Optional.of(exists == isProbe(test, "exists"));
    }
    boolean directory =
        latest
            .filter(step -> Syntax.isWithinAny(code, step, binding.directoryCreations()))
            .isPresent();
    return isProbe(test, "isDirectory") ? Optional.of(directory) : Optional.empty();
  }

  private boolean deletes(MethodCallExpr step) {
    return CallModels.has(code, step, EffectKind.DELETE);
  }

  private boolean isProbe(Expression test, String name) {
    return binding.calls(Set.of(name), Set.of(name)).stream()
        .anyMatch(call -> code.span(call).equals(code.span(test)));
  }
}
