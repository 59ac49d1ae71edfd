package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.MethodCallExpr;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A temp file that is deleted and made again as a directory becomes a temp directory. */
record OneStepDirectory(Form form) implements Rewrite {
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
    List<MethodCallExpr> steps =
        Stream.of(binding.deletions(), binding.directoryCreations())
            .flatMap(calls -> calls.stream().limit(1))
            .toList();
    if (steps.size() != 2
        || !code.precedes(steps.get(0), steps.get(1))
        || !new Redundant(draft, binding, steps).remove()) {
      return Optional.empty();
    }
    Fate fate = Fate.of(code, file.old());
    fate.weighPrivacy(draft);
    if (!file.suffix().matches("null|\"(\\.?te?mp)?\"")
        && (fate.has(Use.NAMES)
            || fate.unseen() != null
            || !file.suffix().matches("\"[^\"]*\"|\\w+"))) {
      draft.risk("the directory's name loses its suffix");
    }
    return form.create(draft, file.asDirectory(), fate)
        .map(api -> "make the directory in one step, with " + api);
  }
}
