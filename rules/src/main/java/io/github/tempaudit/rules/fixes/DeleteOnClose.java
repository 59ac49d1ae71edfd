package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.usage.Use;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Opens a temp file with {@code DELETE_ON_CLOSE}, if it is returned only as a stream. */
final class DeleteOnClose implements Rewrite {
  private static final String INPUT = "java.io.InputStream";

  @Override
  public Set<String> rules() {
    return Set.of("missing-cleanup", "delete-on-exit");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    Binding binding = Binding.of(code, finding).filter(Binding::endsWithItsBlock).orElse(null);
    if (binding == null || binding.reads().isEmpty() || !binding.uses().isNew()) {
      return Optional.empty();
    }
    List<Expression> reads = binding.reads();
    Expression last = reads.get(reads.size() - 1);
    Expression path = JdkPaths.outermost(code, last);
    Statement exit = Syntax.enclosingStatement(last).orElseThrow();
    if (!(Syntax.parent(path) instanceof Expression opening)
        || !exit.isReturnStmt()
        || Syntax.isDeferred(exit)
        || !opensForAnyReader(code, opening)) {
      return Optional.empty();
    }
    Span result = code.span(exit);
    PathUses before = binding.uses().duringItsMethod().where(one -> !result.contains(one.via()));
    // Unseen code that gets the path is taken to fill the file. If this method writes it too, that
    // code may want it for something else.
    if ((before.has(Use.LENDS) && before.has(Use.WRITES))
        || !new DeletionCheck(draft, binding, binding.anchor())
            .mayDelete(EditKind.DELETION_AFTER_SUCCESS, before, exit)) {
      return Optional.empty();
    }
    draft.replace(
        opening,
        "%s.newInputStream(%s, %s.DELETE_ON_CLOSE)"
            .formatted(
                draft.type(JdkPaths.FILES),
                JdkPaths.asPath(draft, code.isA(last, JdkPaths.PATH) ? last : path),
                draft.type("java.nio.file.StandardOpenOption")));
    binding.deletionsAtExit().forEach(draft::remove);
    return Optional.of("delete it when the stream is closed");
  }

  /**
   * Whether {@code Files.newInputStream} can replace the expression: it opens the file without
   * options, its user takes any {@code InputStream}, and no clause catches {@code
   * FileNotFoundException}.
   */
  private static boolean opensForAnyReader(Code code, Expression opening) {
    boolean opens =
        code.calls(opening, JdkPaths.FILES, "newInputStream")
            || (opening.isObjectCreationExpr()
                && code.typeOf(opening).name().equals("java.io.FileInputStream")
                && opening.asObjectCreationExpr().getAnonymousClassBody().isEmpty());
    Node taker = Syntax.parent(opening);
    boolean takesAny =
        taker instanceof ObjectCreationExpr wrapper
            ? code.typeOf(wrapper).name().startsWith("java.")
            : taker instanceof ReturnStmt
                && code.member() instanceof ProjectMethod method
                && method.signature().returns().name().equals(INPUT);
    return opens
        && takesAny
        && CallModels.arguments(opening).size() == 1
        && code.mayThrow(opening, JdkPaths.IO_EXCEPTION)
        && Syntax.caughtAround(code, opening)
            .noneMatch(type -> type.name().equals("java.io.FileNotFoundException"));
  }
}
