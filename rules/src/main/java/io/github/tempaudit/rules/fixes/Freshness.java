package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.ReturnStmt;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.names.ProjectMethod;
import java.util.List;

/**
 * Whether a call's result is always an entry that the call has just made. A factory may give its
 * argument or a cached file on another route, and deleting that would lose data.
 */
final class Freshness {
  private static final int MAX_DEPTH = 8;

  private final Draft draft;

  private Freshness(Draft draft) {
    this.draft = draft;
  }

  /** Returns false if the result may be somebody else's, and adds a risk if that is in doubt. */
  static boolean weigh(Draft draft, Expression value) {
    return new Freshness(draft).isFresh(draft.code(), value, MAX_DEPTH);
  }

  private boolean isFresh(Code code, Expression expression, int depth) {
    Expression value = Jdk.innermost(code, expression);
    if (depth == 0) {
      return false;
    } else if (value instanceof ConditionalExpr choice) {
      return isFresh(code, choice.getThenExpr(), depth - 1)
          && isFresh(code, choice.getElseExpr(), depth - 1);
    } else if (Jdk.components(code, value).isPresent()) {
      draft.risk("the factory may also give a path that it has not created");
      return true;
    } else if (value instanceof MethodCallExpr call) {
      ProjectMethod factory = code.target(call).method();
      return factory == null
          ? call.getNameAsString().contains("Temp")
              && (code.equals(draft.code()) || !Fate.of(code, call).kept())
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
