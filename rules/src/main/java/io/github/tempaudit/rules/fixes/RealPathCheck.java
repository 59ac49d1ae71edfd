package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.history.Action;
import java.util.Optional;
import java.util.Set;

/** Makes a containment check that compares text compare real paths, component by component. */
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
          || !(code.calls(check, JdkPaths.PATH, "startsWith")
              || code.calls(check, JdkPaths.STRING, "startsWith"))
          || check.getArguments().size() != 1
          || !code.mayThrow(check, JdkPaths.IO_EXCEPTION)
          || !guards(code, check)) {
        continue;
      }
      Expression path = underlyingPath(code, Syntax.receiver(check));
      Expression root = underlyingPath(code, check.getArgument(0));
      if (comesFrom(code, path, joined)
          && isPathOrString(code, path)
          && isPathOrString(code, root)) {
        boolean exists = isOnlyAParent(code, finding);
        String test =
            realPathText(draft, path, exists)
                + ".startsWith("
                + (isCanonical(code, root) && code.isA(root, JdkPaths.STRING)
                    ? code.text(root)
                    : realPathText(draft, root, exists))
                + ")";
        if (isUsedUnchecked(draft, finding)) {
          if (!hoist(draft, joined, check, test)) {
            continue;
          }
        } else {
          draft.replace(check, test);
        }
        if (exists) {
          draft.risk("a path that does not exist now fails at the check, with an IOException");
        } else if (!isCanonical(code, Syntax.receiver(check))
            || !isCanonical(code, check.getArgument(0))) {
          draft.risk(
              "the check now reads the file system, and judges the root itself and links anew");
        }
        return Optional.of("compare real paths in the containment check");
      }
    }
    return Optional.empty();
  }

  private static boolean isUsedUnchecked(Draft draft, Finding finding) {
    return draft.history(finding.primary().span()).events().stream()
        .anyMatch(
            event ->
                event.action() instanceof Action.Escaped escape
                    && escape.check() == Action.Escaped.Check.NONE);
  }

  /** Moves {@code if (!check) throw} up to where the path is made, ahead of all its uses. */
  private static boolean hoist(Draft draft, Expression joined, MethodCallExpr check, String test) {
    Code code = draft.code();
    Binding binding = Binding.of(code, joined).orElse(null);
    if (binding == null
        || !(Syntax.parent(check) instanceof UnaryExpr not)
        || !(Syntax.parent(not) instanceof IfStmt guard)
        || guard.getElseStmt().isPresent()
        || !Syntax.last(guard.getThenStmt()).isThrowStmt()
        || !(Syntax.parent(guard) instanceof BlockStmt)
        || !binding.isInRest(guard)
        || !code.mayThrow(binding.statement(), JdkPaths.IO_EXCEPTION)
        || draft.lines(check).size() > 1
        || Syntax.ancestors(guard)
            .anyMatch(
                node ->
                    binding.isInRest(node)
                        && (node instanceof TryStmt || Syntax.defersExecution(node)))
        || guard.findAll(NameExpr.class).stream()
            .flatMap(name -> code.variable(name).stream())
            .anyMatch(
                variable ->
                    variable.declaredAt() > code.span(binding.statement()).end()
                        || code.values(variable).stream().anyMatch(binding::isInRest))) {
      return false;
    }
    draft.insertAfter(
        binding.statement(),
        draft.cut(guard).stream().map(line -> line.replace(code.text(check), test)).toList());
    draft.risk(
        "the check now comes before every use, so it also refuses names that were passed over");
    return true;
  }

  /** Whether links and dots in it are resolved already. */
  private static boolean isCanonical(Code code, Expression value) {
    if (code.calls(value, JdkPaths.FILE, "getCanonicalPath", "getCanonicalFile")
        || code.calls(value, JdkPaths.PATH, "toRealPath")) {
      return true;
    }
    LocatedExpression source = new LocatedExpression(code, value);
    return JdkPaths.converted(code, value)
        .map(source::at)
        .or(source::definition)
        .or(source::constructed)
        .filter(
            inner ->
                !inner.code().span(inner.expression()).contains(code.span(value))
                    && isCanonical(inner.code(), inner.expression()))
        .isPresent();
  }

  /**
   * False for {@code if (!check)} with a branch that only logs or the like. Making such a check
   * exact would stop nothing.
   */
  private static boolean guards(Code code, MethodCallExpr check) {
    return !(Syntax.enclosingStatement(check).orElse(null) instanceof IfStmt choice)
        || !(Syntax.parent(check) instanceof UnaryExpr)
        || choice.getElseStmt().isPresent()
        || !Syntax.last(choice.getThenStmt()).isExpressionStmt()
        || !code.contains(choice.getCondition(), check);
  }

  /** The path without its conversions, {@code normalize()} and a trailing separator. */
  private static Expression underlyingPath(Code code, Expression value) {
    Expression inner = JdkPaths.innermost(code, value);
    if (code.calls(inner, JdkPaths.PATH, "normalize")) {
      return underlyingPath(code, Syntax.receiver(inner));
    } else if (inner instanceof BinaryExpr sum
        && SymbolicText.of(code, sum.getRight()).equals("/")) {
      return underlyingPath(code, sum.getLeft());
    }
    return inner;
  }

  private static boolean isPathOrString(Code code, Expression value) {
    return JdkPaths.isPath(code, value) || code.isA(value, JdkPaths.STRING);
  }

  private static boolean comesFrom(Code code, Expression path, Expression joined) {
    return code.contains(path, joined)
        || code.variable(path).stream()
            .flatMap(variable -> code.values(variable).stream())
            .filter(value -> code.precedes(value, path))
            .anyMatch(
                value ->
                    code.contains(value, joined)
                        || comesFrom(code, underlyingPath(code, value), joined));
  }

  /**
   * Whether the path is only the parent of a new temp entry. It must then exist, so {@code
   * toRealPath} can be used; any other path may not exist yet.
   */
  private static boolean isOnlyAParent(Code code, Finding finding) {
    return Syntax.creation(code, finding).isPresent()
        && code.all(MethodCallExpr.class).stream()
            .noneMatch(call -> call.getNameAsString().matches("mkdirs?|createDirector(y|ies)"))
        && finding.trace().stream()
            .skip(finding.trace().size() - 1L)
            .allMatch(last -> last.span().text().contains("createTemp"));
  }

  static String realPathText(Draft draft, Expression path, boolean exists) {
    Code code = draft.code();
    if (isCanonical(code, path)) {
      return JdkPaths.asPath(draft, path);
    }
    return exists
        ? JdkPaths.asPath(draft, path) + ".toRealPath()"
        : JdkPaths.asFile(draft, Syntax.receiverText(code, path), code.typeOf(path))
            + ".getCanonicalFile().toPath()";
  }
}
