package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.fix.Variable;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Adds a containment check where an untrusted name is joined to a directory with no check at all.
 */
final class AddContainmentCheck implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("dir-escape");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    Binding binding =
        code.around(finding.primary().span(), Expression.class)
            .map(
                joined ->
                    code.calls(Syntax.parent(joined), JdkPaths.PATH, "normalize")
                        ? (Expression) Syntax.parent(joined)
                        : joined)
            .flatMap(joined -> Binding.of(code, joined))
            .orElse(null);
    List<Event> events =
        draft.history(finding.primary().span()).where(Action.Escaped.class).toList();
    if (binding == null
        || events.isEmpty()
        || !code.mayThrow(binding.statement(), JdkPaths.IO_EXCEPTION)
        || !events.stream()
            .allMatch(
                event ->
                    event.action() instanceof Action.Escaped escape
                        && escape.untrusted()
                        && escape.check() == Action.Escaped.Check.NONE)) {
      return Optional.empty();
    }
    Expression root = root(code, binding.value());
    if (!Syntax.isName(root) || !(JdkPaths.isPath(code, root) || code.isA(root, JdkPaths.STRING))) {
      return Optional.empty();
    }
    Variable path = binding.variable();
    String real = JdkPaths.asFile(draft, path.name(), path.type()) + ".getCanonicalFile().toPath()";
    draft.insertAfter(
        binding.statement(),
        Deletions.ifBlock(
            "!" + real + ".startsWith(" + RealPathCheck.realPathText(draft, root, false) + ")",
            List.of(
                "throw new %s(%s + \" is outside \" + %s);"
                    .formatted(draft.type(JdkPaths.IO_EXCEPTION), path.name(), code.text(root)))));
    draft.risk("a name that leads outside is now refused with an IOException");
    return Optional.of("refuse a name that leads outside the directory");
  }

  /** The leftmost part of a joined path. */
  private static Expression root(Code code, Expression path) {
    Expression value = JdkPaths.innermost(code, path);
    if (code.calls(value, JdkPaths.PATH, "resolve", "normalize")) {
      return root(code, Syntax.receiver(value));
    } else if (value instanceof BinaryExpr sum
        && (sum.getLeft().isBinaryExpr()
            || SymbolicText.of(code, sum.getRight()).startsWith("/"))) {
      return root(code, sum.getLeft());
    }
    return JdkPaths.components(code, value).map(parts -> root(code, parts.get(0))).orElse(value);
  }
}
