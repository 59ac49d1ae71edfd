package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.IfStmt;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.model.EffectKind;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes the {@code isDirectory} test of a recursive deletion false for symbolic links. */
final class StopAtLinks implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("unsafe-delete");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    MethodCallExpr listing = Syntax.call(code, finding).orElse(null);
    Expression directory =
        listing == null ? null : operand(code, listing, EffectKind.LIST).orElse(null);
    if (listing == null || directory == null) {
      return Optional.empty();
    }
    return Syntax.ancestors(listing)
        .flatMap(
            node ->
                node instanceof IfStmt choice && code.contains(choice.getThenStmt(), listing)
                    ? conjuncts(choice.getCondition())
                    : Stream.empty())
        .filter(
            test ->
                (code.calls(test, JdkPaths.FILE, "isDirectory")
                        || code.calls(test, JdkPaths.FILES, "isDirectory"))
                    && operand(code, test, EffectKind.EXISTS)
                        .filter(tested -> code.text(tested).equals(code.text(directory)))
                        .isPresent())
        .findFirst()
        .map(
            test -> {
              draft.replace(test, withoutLinks(draft, test, directory));
              draft.risk("a caller that passes a link to a directory now removes the link alone");
              return "do not descend into symbolic links";
            });
  }

  /** The variable that a call has that effect on. */
  private static Optional<Expression> operand(Code code, Expression call, EffectKind kind) {
    return CallModels.effects(code, call).stream()
        .filter(effect -> effect.kind() == kind)
        .flatMap(effect -> CallModels.operand(call, effect.operand(0)).stream())
        .filter(Syntax::isName)
        .findFirst();
  }

  private static String withoutLinks(Draft draft, Expression test, Expression directory) {
    Code code = draft.code();
    String files = draft.type(JdkPaths.FILES);

    return CallModels.arguments(test).isEmpty()
        ? "%s && !%s.isSymbolicLink(%s)"
            .formatted(code.text(test), files, JdkPaths.asPath(draft, directory))
        : "%s.isDirectory(%s, %s.NOFOLLOW_LINKS)"
            .formatted(files, code.text(directory), draft.type("java.nio.file.LinkOption"));
  }

  private static Stream<Expression> conjuncts(Expression test) {
    return test instanceof BinaryExpr both && both.getOperator() == BinaryExpr.Operator.AND
        ? Stream.concat(conjuncts(both.getLeft()), conjuncts(both.getRight()))
        : Stream.of(test);
  }
}
