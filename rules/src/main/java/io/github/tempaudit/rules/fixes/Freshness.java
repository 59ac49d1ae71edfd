package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.ReturnStmt;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.names.ProjectMethod;
import java.util.List;

/**
 * Whether a call's result is always an entry that the call has just made. A factory may give its
 * argument or a cached file on another route, and deleting that would lose data.
 */
final class Freshness {
  private static final int MAX_DEPTH = 8;

  private final Code home;

  private Freshness(Code home) {
    this.home = home;
  }

  static boolean holds(Code code, Expression value) {
    return new Freshness(code).isFresh(code, value, MAX_DEPTH);
  }

  private boolean isFresh(Code code, Expression expression, int depth) {
    Expression value = Jdk.innermost(code, expression);
    if (depth == 0) {
      return false;
    } else if (value instanceof ConditionalExpr choice) {
      return isFresh(code, choice.getThenExpr(), depth - 1)
          && isFresh(code, choice.getElseExpr(), depth - 1);
    } else if (Jdk.components(code, value).isPresent()) {
      return Spelling.isUnique(code, value);
    } else if (value instanceof MethodCallExpr call) {
      ProjectMethod factory = code.target(call).method();
      return (factory == null || code.row(call).isPresent())
          ? Calls.has(code, call, EffectKind.TEMP)
              && (code.equals(home) || !Fate.of(code, call).kept())
          : code.codebase().of(factory).filter(body -> returnsFresh(body, depth - 1)).isPresent();
    }
    List<Expression> values =
        code
            .variable(value)
            .filter(variable -> variable.local() != null)
            .map(code::values)
            .orElse(List.of())
            .stream()
            .filter(given -> !given.isNullLiteralExpr())
            .toList();
    return !values.isEmpty() && values.stream().allMatch(given -> isFresh(code, given, depth - 1));
  }

  private boolean returnsFresh(Code factory, int depth) {
    return factory.all(ReturnStmt.class).stream()
        .filter(exit -> !Syntax.isDeferred(exit))
        .flatMap(exit -> exit.getExpression().stream())
        .allMatch(result -> isFresh(factory, result, depth));
  }
}
