package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Removes the local variables that only served to spell a name which a fix replaces. */
final class UnusedLocals {
  private UnusedLocals() {}

  static void remove(Draft draft, Expression replaced) {
    Code code = draft.code();
    List<Node> gone = new ArrayList<>(List.of(replaced));
    List<VariableDeclarator> locals = new ArrayList<>(code.all(VariableDeclarator.class));
    Collections.reverse(locals);
    for (VariableDeclarator local : locals) {
      List<Expression> mentions = code.variable(local).map(code::mentions).orElse(List.of());
      boolean plain =
          local
              .getInitializer()
              .filter(
                  value ->
                      !SymbolicText.of(code, value).contains(SymbolicText.UNKNOWN)
                          && value.findAll(Expression.class).stream()
                              .noneMatch(
                                  part ->
                                      part.isUnaryExpr()
                                          || part.isAssignExpr()
                                          || (CallModels.isCall(part) && code.row(part).isEmpty())))
              .isPresent();
      if (plain
          && !mentions.isEmpty()
          && mentions.stream().allMatch(use -> Syntax.isWithinAny(code, use, gone))
          && Syntax.parent(local) instanceof VariableDeclarationExpr all
          && all.getVariables().size() == 1) {
        Syntax.asStatement(all)
            .ifPresent(
                statement -> {
                  gone.add(statement);
                  draft.remove(statement);
                });
      }
    }
  }
}
