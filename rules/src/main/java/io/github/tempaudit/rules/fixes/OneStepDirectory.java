package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.MethodCallExpr;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.usage.Use;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Replaces "create a temp file, delete it, make a directory of that name" by one call that creates
 * a temp directory.
 */
record OneStepDirectory(CreationApi creation) implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("recreate-race");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    NewEntry file =
        Syntax.creation(code, finding).flatMap(call -> NewEntry.madeBy(draft, call)).orElse(null);
    Binding binding = file == null ? null : Binding.of(code, file.old()).orElse(null);
    if (file == null || binding == null) {
      return Optional.empty();
    }
    List<MethodCallExpr> steps = steps(binding, finding);
    if (steps.isEmpty() || !new RedundantCalls(draft, binding, steps).remove()) {
      return Optional.empty();
    }
    PathUses uses = PathUses.of(code, file.old());
    if (!OwnerOnlyCheck.allows(draft, uses)) {
      return Optional.empty();
    }
    if (!file.suffix().matches("null|\"(\\.?te?mp)?\"")
        && (uses.has(Use.NAMES)
            || uses.has(Use.LENDS, Use.BORROWS, Use.EXPORTS)
            || !file.suffix().matches("\"[^\"]*\"|\\w+"))) {
      draft.risk("the directory's name loses its suffix");
    }
    return creation
        .create(draft, file.asDirectory(), uses)
        .map(api -> "make the directory in one step, with " + api);
  }

  /** The deletion, and the call that makes the directory unless making a child does that. */
  private static List<MethodCallExpr> steps(Binding binding, Finding finding) {
    Code code = binding.code();
    if (binding.deletions().isEmpty()) {
      return List.of();
    }
    MethodCallExpr deletion = binding.deletions().get(0);
    if (!binding.directoryCreations().isEmpty()) {
      MethodCallExpr making = binding.directoryCreations().get(0);
      return code.precedes(deletion, making) ? List.of(deletion, making) : List.of();
    }
    boolean byChild =
        Syntax.call(code, finding)
                .filter(call -> call.getNameAsString().matches("mkdirs|createDirectories"))
                .isPresent()
            && binding
                .readAfter(deletion)
                .map(read -> Syntax.parent(JdkPaths.outermost(code, read)))
                .filter(
                    join ->
                        JdkPaths.components(code, join).isPresent()
                            || code.calls(join, JdkPaths.PATH, "resolve"))
                .isPresent();
    return byChild ? List.of(deletion) : List.of();
  }
}
