package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.usage.Use;
import java.util.Objects;
import java.util.Set;

/**
 * Decides whether an entry may be deleted at the end of a stretch of its method that begins after
 * {@code start}.
 */
record Lifetime(Draft draft, Binding binding, Fate fate, Statement start) {
  /**
   * Whether it may go on every way out of {@code last}. A doubt that the user can settle adds a
   * risk.
   *
   * @param endsOnSuccess whether the method already gets rid of it whenever it does not throw
   */
  boolean mayEndAfter(Statement last, boolean endsOnSuccess) {
    if (!fate.staysInItsMethod()
        || outlivesItsBlock()
        || isKeptOnRequest()
        || OnlyCopy.mayBe(binding, fate, last)) {
      return false;
    } else if (endsOnSuccess) {
      if (isNamedOnFailure()) {
        draft.risk("a failure prints its path, so someone may look for it");
      }
      return true;
    } else if (fate.has(Use.PRINTS)
        || fate.scanSaw(new Action.Shown())
        || fate.scanSaw(new Action.Loaded())
        || fate.has(Use.CAPTURES)
        || (fate.has(Use.LENDS) && !isReadBackLast())) {
      return false;
    }
    if (fate.has(Use.RUNS)) {
      draft.risk("it goes to another process, whose children may need it after it is deleted");
    } else if (fate.has(Use.LENDS)) {
      draft.risk(
          "it goes to "
              + Objects.requireNonNullElse(fate.unseen(), "other code")
              + ", which is taken to be done with it once it is read back");
    } else if (fate.has(Use.LOGS) && !fate.has(Use.DELETES) && !fate.has(Use.EXPIRES)) {
      draft.risk("its path is logged, so someone may look for it after it is deleted");
    }
    return true;
  }

  /** Whether the method itself deletes or moves it, and leaves that to no hook or task. */
  boolean isEndedHere() {
    boolean ended = false;
    for (Expression read : binding.reads()) {
      Fate use = fate.at(read);
      boolean deferred =
          Syntax.ancestors(read).anyMatch(node -> Syntax.defers(node) && binding.isInRest(node));
      boolean ends = use.has(Use.DELETES) || use.has(Use.MOVES);
      if ((ends && deferred) || (use.has(Use.EXPIRES) && fate.has(Use.LENDS) && !ended && !ends)) {
        return false;
      }
      ended |=
          ends
              && Syntax.ancestors(read)
                  .noneMatch(node -> node instanceof CatchClause && binding.isInRest(node))
              && (!use.has(Use.LENDS) || !use.has(Use.EXPIRES));
    }
    return ended && !fate.has(Use.CAPTURES);
  }

  /** Whether a variable from outside the block has the path too. */
  private boolean outlivesItsBlock() {
    Code code = binding.code();
    Node block = Syntax.parent(start);
    return fate.mentions().stream()
        .anyMatch(
            name ->
                !code.names(name, binding.variable())
                    && code.variable(name)
                        .filter(other -> other.declaredAt() < code.span(block).start())
                        .isPresent());
  }

  /** Whether one of its deletions depends on a condition that is not about the path. */
  boolean isKeptOnRequest() {
    Code code = binding.code();
    return binding.reads().stream()
        .filter(read -> disposes(fate.at(read)))
        .anyMatch(
            read ->
                Syntax.ancestors(read)
                    .anyMatch(
                        node ->
                            node instanceof IfStmt choice
                                && !code.contains(choice, binding.statement())
                                && !code.contains(choice.getCondition(), read)
                                && !isAboutThePath(choice.getCondition())
                                && !(code.contains(choice.getThenStmt(), read)
                                    && Syntax.last(choice.getThenStmt()).isThrowStmt())));
  }

  private static boolean disposes(Fate use) {
    return (use.has(Use.DELETES) || use.has(Use.EXPIRES)) && !use.has(Use.WRITES);
  }

  private boolean isAboutThePath(Expression condition) {
    return (Syntax.bare(condition) instanceof BinaryExpr both
            && Set.of("&&", "||").contains(both.getOperator().asString()))
        ? isAboutThePath(both.getLeft()) && isAboutThePath(both.getRight())
        : fate.reaches(binding.code(), condition);
  }

  private boolean isNamedOnFailure() {
    return binding.reads().stream()
        .filter(read -> Syntax.ancestors(read).anyMatch(CatchClause.class::isInstance))
        .map(read -> fate.at(read))
        .anyMatch(use -> use.has(Use.PRINTS) || use.has(Use.LOGS));
  }

  /** Other code filled it, and the method has then taken the result. */
  private boolean isReadBackLast() {
    boolean done = false;
    boolean filledHere = false;
    for (Expression read : binding.reads()) {
      Fate use = fate.at(read);
      filledHere |= use.has(Use.WRITES) && !use.has(Use.REDIRECTS);
      done =
          !use.has(Use.LENDS)
              && (done || (!filledHere && (use.has(Use.READS) || use.has(Use.MOVES))));
    }
    return done;
  }
}
