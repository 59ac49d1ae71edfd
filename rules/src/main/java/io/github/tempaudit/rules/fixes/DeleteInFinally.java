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
 * Deletes a temp entry in a {@code finally} block, if its path does not leave the method.
 *
 * @param joins true to add the deletion to a {@code finally} block that exists for other work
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
    DeletionCheck check = new DeletionCheck(draft, binding, start);
    Statement last = block.last();
    boolean allowed;
    if (block.isThereAlready() && !uses.isLeftNonEmpty()) {
      // The existing try already deletes the entry, so only the uses before it are affected.
      int opening = code.span(last).start();
      allowed =
          check.mayDeleteOnFailure(
              uses.where(one -> one.via().start() < opening),
              Syntax.before(code, last).stream().reduce(start, (earlier, later) -> later));
    } else {
      allowed =
          check.mayDeleteAfter(
              last,
              block.isThereAlready()
                  || (Deletions.leaksOnlyOnFailure(draft, finding) && check.isRemovedHere()));
    }
    if (!allowed) {
      return Optional.empty();
    } else if (code.precedes(start, binding.statement())) {
      binding.startAsNull(draft);
    }
    return joins ? block.join() : block.write();
  }

  /**
   * The statement after which the protected code starts. If the creation is in a {@code try}
   * without {@code finally}, that is the statement before this {@code try}, which then gets the
   * clause and no second one is needed.
   */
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
   * False if the entry is handed on whenever the method succeeds, or if this method already deletes
   * it and the deletion at exit is in another method.
   */
  private static boolean wouldHelp(Draft draft, Finding finding, Binding binding, PathUses uses) {
    if (finding.rule().equals("delete-on-exit")) {
      return !uses.has(Use.DELETES) || !binding.deletionsAtExit().isEmpty();
    }
    return !Deletions.isHandedOn(draft, finding, uses);
  }
}
