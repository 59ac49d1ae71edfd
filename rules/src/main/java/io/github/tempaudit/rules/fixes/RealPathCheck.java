package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.IfStmt;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import java.util.Optional;
import java.util.Set;

/** A containment check that compares spellings compares real paths, by their components. */
final class RealPathCheck implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("dir-escape");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    Expression joined = code.around(finding.primary().span(), Expression.class).orElse(null);
    for (MethodCallExpr check : code.all(MethodCallExpr.class)) {
      if (joined == null
          || !(code.calls(check, Jdk.PATH, "startsWith")
              || code.calls(check, Jdk.STRING, "startsWith"))
          || check.getArguments().size() != 1
          || !code.mayThrow(check, Jdk.IO_EXCEPTION)
          || !guards(code, check)) {
        continue;
      }
      Expression path = plain(code, Syntax.receiver(check));
      Expression root = plain(code, check.getArgument(0));
      if (comesFrom(code, path, joined) && isPlace(code, path) && isPlace(code, root)) {
        boolean exists = isOnlyAParent(code, finding);
        draft.replace(
            check, real(draft, path, exists) + ".startsWith(" + real(draft, root, exists) + ")");
        draft.risk(
            exists
                ? "a path that does not exist now fails at the check, with an IOException"
                : "the check now reads the file system, and judges the root itself and links anew");
        return Optional.of("compare real paths in the containment check");
      }
    }
    return Optional.empty();
  }

  /** A check whose failure is only logged is no better for being exact. */
  private static boolean guards(Code code, MethodCallExpr check) {
    return !(Syntax.statement(check).orElse(null) instanceof IfStmt choice)
        || !(Syntax.parent(check) instanceof UnaryExpr)
        || choice.getElseStmt().isPresent()
        || !Syntax.last(choice.getThenStmt()).isExpressionStmt()
        || !code.contains(choice.getCondition(), check);
  }

  /** The path behind its conversions, its normalizing and a trailing separator. */
  private static Expression plain(Code code, Expression value) {
    Expression inner = Jdk.innermost(code, value);
    if (code.calls(inner, Jdk.PATH, "normalize")) {
      return plain(code, Syntax.receiver(inner));
    } else if (inner instanceof BinaryExpr sum && Spelling.of(code, sum.getRight()).equals("/")) {
      return plain(code, sum.getLeft());
    }
    return inner;
  }

  private static boolean isPlace(Code code, Expression value) {
    return Jdk.isPath(code, value) || code.isA(value, Jdk.STRING);
  }

  private static boolean comesFrom(Code code, Expression path, Expression joined) {
    return code.contains(path, joined)
        || code.variable(path).stream()
            .flatMap(variable -> code.values(variable).stream())
            .filter(value -> code.precedes(value, path))
            .anyMatch(
                value ->
                    code.contains(value, joined) || comesFrom(code, plain(code, value), joined));
  }

  /** The parent of a temp entry must exist anyway; any other path may be yet to be made. */
  private static boolean isOnlyAParent(Code code, Finding finding) {
    return Syntax.creation(code, finding).isPresent()
        && code.all(MethodCallExpr.class).stream()
            .noneMatch(call -> call.getNameAsString().matches("mkdirs?|createDirector(y|ies)"))
        && finding.trace().stream()
            .skip(finding.trace().size() - 1L)
            .allMatch(last -> last.span().text().contains("createTemp"));
  }

  private static String real(Draft draft, Expression path, boolean exists) {
    Code code = draft.code();
    return exists
        ? Jdk.asPath(draft, path) + ".toRealPath()"
        : Jdk.asFile(draft, Syntax.operand(code, path), code.typeOf(path))
            + ".getCanonicalFile().toPath()";
  }
}
