package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A temp entry that its method returns is deleted if the method throws instead. */
final class DeleteOnFailure implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("missing-cleanup");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    Binding binding = Binding.of(code, finding).filter(Binding::endsWithItsBlock).orElse(null);
    if (binding == null || !alwaysReturnsIt(binding) || !Freshness.weigh(draft, binding.value())) {
      return Optional.empty();
    }
    Fate fate = Fate.of(code, binding.value());
    List<String> handler =
        new ArrayList<>(
            Deletions.of(draft, binding, Deletions.isDirectory(draft, finding), binding.anchor()));
    if (handler.isEmpty() || fate.kept()) {
      return Optional.empty();
    }
    String failure = draft.freshName("failure");
    handler.add("throw " + failure + ";");
    List<Statement> rest = binding.rest();
    String clause = "} catch (" + draft.type("java.lang.Throwable") + " " + failure + ") {";
    draft.enclose(
        binding.anchor(),
        true,
        List.of("try {"),
        rest.get(rest.size() - 1),
        Deletions.block(clause, handler));
    binding.reads().stream()
        .filter(read -> !(Syntax.statement(read).orElseThrow() instanceof ReturnStmt))
        .forEach(read -> Fate.of(code, read).weighDeletion(draft));
    return Optional.of("delete it if the method fails before returning it");
  }

  private static boolean alwaysReturnsIt(Binding binding) {
    Code code = binding.code();
    List<Statement> rest = binding.rest();
    return !rest.isEmpty()
        && rest.get(rest.size() - 1).isReturnStmt()
        && binding.deletionsAtExit().size() < rest.size() - 1
        && code.all(ReturnStmt.class).stream()
            .filter(binding::isInRest)
            .allMatch(
                exit ->
                    exit.getExpression()
                        .filter(value -> code.names(Jdk.innermost(code, value), binding.variable()))
                        .isPresent());
  }
}
