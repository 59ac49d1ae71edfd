package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import io.github.tempaudit.core.fix.CachedQuery;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Codebase;
import io.github.tempaudit.core.fix.Variable;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Whether an expression is sure not to be null. */
final class Nullness {
  private static final int MAX_STEPS = 60;
  private static final CachedQuery<ProjectField, List<Member>> SETTERS =
      new CachedQuery<>(Nullness::setters);

  private int steps;

  private Nullness() {}

  static boolean isNeverNull(Code code, Expression value) {
    return new Nullness().isNonNull(code, value);
  }

  private boolean isNonNull(Code code, Expression expression) {
    Expression value = Syntax.withoutParentheses(expression);
    if (++steps > MAX_STEPS) {
      return false;
    } else if (value instanceof ConditionalExpr choice) {
      return isNonNull(code, choice.getThenExpr()) && isNonNull(code, choice.getElseExpr());
    } else if (value.isObjectCreationExpr()
        || value.isStringLiteralExpr()
        || value.isBinaryExpr()
        || JdkPaths.converted(code, value).isPresent()
        || SymbolicText.isRoot(code, value)
        || Stream.of(EffectKind.TEMP, EffectKind.JOIN, EffectKind.SHARED_ROOT)
            .anyMatch(kind -> CallModels.has(code, value, kind))) {
      return true;
    } else if (value instanceof MethodCallExpr call) {
      List<ProjectMethod> bodies = CallModels.bodies(code, call);
      return !bodies.isEmpty()
          && bodies.stream()
              .allMatch(
                  method -> code.codebase().of(method).filter(this::returnsNonNull).isPresent());
    }
    return code.variable(value)
        .filter(
            variable ->
                isTested(code, value, variable)
                    || isAlwaysAssignedNonNull(code, variable)
                    || isAlwaysPassedNonNull(new LocatedExpression(code, value)))
        .isPresent();
  }

  private boolean returnsNonNull(Code method) {
    return method.all(ReturnStmt.class).stream()
        .filter(exit -> !Syntax.isDeferred(exit))
        .flatMap(exit -> exit.getExpression().stream())
        .allMatch(result -> isNonNull(method, result));
  }

  /**
   * Whether a local variable, a final field or an initialized private field is only assigned
   * non-null values.
   */
  private boolean isAlwaysAssignedNonNull(Code code, Variable variable) {
    ProjectField field = variable.field();
    if (field != null) {
      List<LocatedExpression> values = new ArrayList<>();
      code.codebase()
          .of(field)
          .ifPresent(
              initializer ->
                  values.add(new LocatedExpression(initializer, (Expression) initializer.root())));
      boolean isInitialized = field.isFinal() || (field.isPrivate() && !values.isEmpty());
      if (isInitialized) {
        SETTERS.get(field, code.codebase()).stream()
            .limit(MAX_STEPS + 1L)
            .flatMap(setter -> code.codebase().of(setter).stream())
            .forEach(
                user ->
                    user.values(variable)
                        .forEach(value -> values.add(new LocatedExpression(user, value))));
      }
      return isInitialized
          && !values.isEmpty()
          && values.stream().allMatch(value -> isNonNull(value.code(), value.expression()));
    }
    List<Expression> values = code.values(variable);
    return variable.local() != null
        && !values.isEmpty()
        && values.stream().allMatch(value -> isNonNull(code, value));
  }

  private boolean isAlwaysPassedNonNull(LocatedExpression parameter) {
    List<LocatedExpression> arguments = parameter.arguments();
    return !arguments.isEmpty()
        && arguments.stream()
            .allMatch(argument -> isNonNull(argument.code(), argument.expression()));
  }

  private static List<Member> setters(Codebase codebase, ProjectField field) {
    Variable variable = new Variable(field.name(), Type.UNKNOWN, -1, null, field);
    return field
        .owner()
        .outermost()
        .allMembers()
        .filter(user -> user.identifiers().contains(field.spelling()))
        .filter(
            user -> codebase.of(user).filter(code -> !code.values(variable).isEmpty()).isPresent())
        .toList();
  }

  /** Whether a test, a default or an earlier call on it rules null out at this use. */
  private boolean isTested(Code code, Expression use, Variable variable) {
    if (!code.values(variable).stream()
        .filter(value -> code.precedes(value, use))
        .skip(variable.local() != null ? 1 : 0)
        .allMatch(value -> isNonNull(code, value))) {
      return false;
    }
    for (Node at : Stream.concat(Stream.of(use), Syntax.ancestors(use)).toList()) {
      Node parent = Syntax.parent(at);
      if (parent instanceof ConditionalExpr choice
          && tests(
              code,
              choice.getCondition(),
              variable,
              code.contains(choice.getThenExpr(), at) ? "!=" : "==")) {
        return true;
      } else if (parent instanceof IfStmt choice
          && at instanceof Statement
          && tests(
              code,
              choice.getCondition(),
              variable,
              code.contains(choice.getThenStmt(), at) ? "!=" : "==")) {
        return true;
      } else if (parent instanceof BlockStmt block
          && block.getStatements().stream()
              .anyMatch(
                  earlier -> code.precedes(earlier, at) && rulesOutNull(code, earlier, variable))) {
        return true;
      }
    }
    return false;
  }

  private static boolean rulesOutNull(Code code, Statement statement, Variable variable) {
    if (statement instanceof SynchronizedStmt lock) {
      return lock.getBody().getStatements().stream()
          .anyMatch(inner -> rulesOutNull(code, inner, variable));
    } else if (statement instanceof IfStmt choice) {
      Statement branch = choice.getThenStmt();
      return tests(code, choice.getCondition(), variable, "==")
          ? Syntax.isExit(branch)
              || (branch instanceof BlockStmt block
                      ? block.getStatements().stream()
                      : Stream.of(branch))
                  .anyMatch(inner -> rulesOutNull(code, inner, variable))
          : isCalledOn(code, choice.getCondition(), variable);
    }
    return statement instanceof ExpressionStmt only
        && ((only.getExpression() instanceof AssignExpr set
                && code.names(set.getTarget(), variable)
                && !set.getValue().isNullLiteralExpr()
                && variable.local() == null)
            || isCalledOn(code, only.getExpression(), variable));
  }

  /** Whether evaluating it starts with a call on the variable. */
  private static boolean isCalledOn(Code code, Expression expression, Variable variable) {
    Expression value = Syntax.withoutParentheses(expression);
    if (value instanceof MethodCallExpr call) {
      return call.getScope()
          .filter(
              receiver -> code.names(receiver, variable) || isCalledOn(code, receiver, variable))
          .isPresent();
    }
    return value instanceof UnaryExpr not
        ? isCalledOn(code, not.getExpression(), variable)
        : value instanceof BinaryExpr both && isCalledOn(code, both.getLeft(), variable);
  }

  private static boolean tests(
      Code code, Expression condition, Variable variable, String operator) {
    return Syntax.withoutParentheses(condition) instanceof BinaryExpr test
        && test.getOperator().asString().equals(operator)
        && ((test.getRight().isNullLiteralExpr() && code.names(test.getLeft(), variable))
            || (test.getLeft().isNullLiteralExpr() && code.names(test.getRight(), variable)));
  }
}
