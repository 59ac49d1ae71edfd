package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.usage.Use;
import java.util.Optional;
import java.util.Set;

/**
 * A temp entry that stays in its method is deleted on every way out of its variable's block.
 *
 * @param joins whether the deletion is to join a {@code finally} block that is there for other work
 */
record DeleteInFinally(boolean joins) implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("missing-cleanup", "delete-on-exit");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    Binding binding = Binding.of(code, finding).orElse(null);
    if (binding == null || !binding.uses().isNew()) {
      return Optional.empty();
    }
    PathUses uses = binding.uses();
    Statement start = start(binding).orElse(null);
    if (start == null || !wouldHelp(draft, finding, binding, uses)) {
      return Optional.empty();
    }
    FinallyBlock block =
        new FinallyBlock(draft, binding, start, uses, Deletions.isDirectory(draft, finding));
    if (block.coversNothing()) {
      return Optional.empty();
    }
    Lifetime lifetime = new Lifetime(draft, binding, start);
    Statement last = block.last();
    boolean allowed;
    if (block.isThereAlready() && !uses.isLeftFilled()) {
      // What happens in the old try is followed by the deletion as it is.
      int opening = code.span(last).start();
      allowed =
          lifetime.mayEndOnFailure(
              uses.where(one -> one.via().start() < opening),
              Syntax.before(code, last).stream().reduce(start, (earlier, later) -> later));
    } else {
      allowed =
          lifetime.mayEndAfter(
              last,
              block.isThereAlready()
                  || (Deletions.leaksOnlyOnFailure(draft, finding) && lifetime.isEndedHere()));
    }
    if (!allowed) {
      return Optional.empty();
    } else if (code.precedes(start, binding.statement())) {
      binding.startAsNull(draft);
    }
    return joins ? block.join() : block.write();
  }

  /** A {@code try} that the creation stands in gets the clause, where it would get a second try. */
  private static Optional<Statement> start(Binding binding) {
    Optional<Statement> earlier = binding.earlierDeclaration().map(binding::lastBefore);
    boolean extendsItsTry =
        Syntax.parent(Syntax.parent(binding.anchor())) instanceof TryStmt attempt
            && attempt.getFinallyBlock().isEmpty()
            && earlier
                .filter(
                    one ->
                        Syntax.after(binding.code(), one).stream()
                            .limit(1)
                            .anyMatch(next -> binding.code().contains(attempt, next)))
                .isPresent();
    return binding.endsWithItsBlock() && !extendsItsTry ? Optional.of(binding.anchor()) : earlier;
  }

  /**
   * It would not if the entry is handed on whenever the method succeeds, or if the deletion at exit
   * is another method's and this one deletes already.
   */
  private static boolean wouldHelp(Draft draft, Finding finding, Binding binding, PathUses uses) {
    if (finding.rule().equals("delete-on-exit")) {
      return !uses.has(Use.DELETES) || !binding.deletionsAtExit().isEmpty();
    }
    return !Deletions.isHandedOn(draft, finding, uses);
  }
}
