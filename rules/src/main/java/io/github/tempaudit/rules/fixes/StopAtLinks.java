package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.IfStmt;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A recursive deletion that asks whether a file is a directory also asks whether it is a link. */
final class StopAtLinks implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("unsafe-delete");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    MethodCallExpr listing =
        Syntax.call(code, finding)
            .filter(call -> code.calls(call, Jdk.FILE, "listFiles", "list"))
            .orElse(null);
    if (listing == null || listing.getScope().filter(Syntax::isName).isEmpty()) {
      return Optional.empty();
    }
    Expression directory = Syntax.receiver(listing);
    return Syntax.ancestors(listing)
        .flatMap(
            node ->
                node instanceof IfStmt choice && code.contains(choice.getThenStmt(), listing)
                    ? Stream.of(choice)
                    : Stream.empty())
        .flatMap(choice -> conjuncts(choice.getCondition()))
        .filter(
            test ->
                code.calls(test, Jdk.FILE, "isDirectory")
                    && code.text(test).startsWith(code.text(directory) + "."))
        .findFirst()
        .map(
            test -> {
              draft.replace(
                  test,
                  code.text(test)
                      + " && !"
                      + draft.type(Jdk.FILES)
                      + ".isSymbolicLink("
                      + Jdk.asPath(draft, directory)
                      + ")");
              draft.risk("a caller that passes a link to a directory now removes the link alone");
              return "do not descend into symbolic links";
            });
  }

  private static Stream<Expression> conjuncts(Expression test) {
    return test instanceof BinaryExpr both && both.getOperator() == BinaryExpr.Operator.AND
        ? Stream.concat(conjuncts(both.getLeft()), conjuncts(both.getRight()))
        : Stream.of(test);
  }
}
