package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.usage.Use;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Decides whether a fix may delete an entry at the end of the statements that follow {@code start}.
 * An assumption that the user can check is added to the draft as a risk.
 */
record DeletionCheck(Draft draft, Binding binding, Statement start) {
  /**
   * Whether the entry may be deleted after {@code last}, on success as well as on an exception.
   *
   * @param removedOnSuccess whether the method already deletes or moves it whenever it does not
   *     throw
   */
  boolean mayDeleteAfter(Statement last, boolean removedOnSuccess) {
    PathUses uses = binding.uses();
    if (!uses.staysInItsMethod() || outlivesItsBlock()) {
      return false;
    } else if (removedOnSuccess && !uses.isLeftNonEmpty()) {
      return mayDeleteOnFailure(uses, last);
    }
    return !uses.historyHas(new Action.Shown())
        && !uses.historyHas(new Action.Loaded())
        && (removedOnSuccess || !uses.has(Use.LENDS) || isReadBackLast())
        && !isKeptUnlessEmpty()
        && mayDelete(EditKind.DELETION_AFTER_SUCCESS, uses, last);
  }

  /**
   * Whether the entry may be deleted if the code up to the end of {@code last} throws after these
   * uses.
   */
  boolean mayDeleteOnFailure(PathUses uses, Statement last) {
    return mayDelete(EditKind.DELETION_AFTER_FAILURE, uses, last);
  }

  boolean mayDelete(EditKind edit, PathUses uses, Statement last) {
    return !isDeletedConditionally()
        && edit.allows(draft, uses)
        && DataLossCheck.allowsDeletion(draft, binding, last);
  }

  /** Whether the method itself deletes or moves it, and leaves that to no hook or task. */
  boolean isRemovedHere() {
    PathUses all = binding.uses();
    boolean ended = false;
    for (Expression read : binding.reads()) {
      PathUses use = all.at(read);
      boolean deferred =
          Syntax.ancestors(read)
              .anyMatch(node -> Syntax.defersExecution(node) && binding.isInRest(node));
      boolean ends = use.has(Use.DELETES, Use.MOVES);
      boolean expires = use.has(Use.DELETES_AT_EXIT);
      if ((ends && deferred) || (expires && all.has(Use.LENDS, Use.RETAINS) && !ended && !ends)) {
        return false;
      }
      ended |=
          ends
              && Syntax.ancestors(read)
                  .noneMatch(node -> node instanceof CatchClause && binding.isInRest(node))
              && !(expires && use.has(Use.LENDS, Use.RETAINS));
    }
    return ended && !all.has(Use.CAPTURES);
  }

  /** Whether a variable from outside the block has the path too. */
  private boolean outlivesItsBlock() {
    Code code = binding.code();
    int block = code.span(Syntax.parent(start)).start();
    return binding.uses().mentions().stream()
        .filter(name -> !code.names(name, binding.variable()))
        .flatMap(name -> code.variable(name).stream())
        .anyMatch(other -> other.declaredAt() < block);
  }

  /** Whether the code decides to delete it on one branch, and to keep it on the other. */
  private boolean isDeletedConditionally() {
    Code code = binding.code();
    return binding.reads().stream()
        .filter(read -> onlyDeletes(binding.uses().at(read)))
        .flatMap(read -> Syntax.conditionalAncestors(code, read))
        .anyMatch(
            branch ->
                Syntax.parent(branch) instanceof IfStmt choice
                    && !code.contains(choice, binding.statement())
                    && !testsOnlyExistence(choice.getCondition())
                    && !Syntax.last((Statement) branch).isThrowStmt()
                    && !isRemovedOtherwise(choice, branch));
  }

  private static boolean onlyDeletes(PathUses use) {
    return use.has(Use.DELETES, Use.DELETES_AT_EXIT) && !use.has(Use.WRITES);
  }

  /** Whether it tests only for null, for existence, or for the outcome of a deletion or a move. */
  private boolean testsOnlyExistence(Expression condition) {
    Code code = binding.code();
    Expression test = Syntax.withoutParentheses(condition);
    if (test instanceof BinaryExpr both && Syntax.isShortCircuit(both)) {
      return testsOnlyExistence(both.getLeft()) && testsOnlyExistence(both.getRight());
    } else if (test instanceof UnaryExpr negation) {
      return testsOnlyExistence(negation.getExpression());
    }
    return binding.uses().reaches(code, test)
        && (Syntax.isNullTest(test)
            || CallModels.has(code, test, EffectKind.EXISTS)
            || deletesOrMoves(test));
  }

  /** Whether the other branch, or a statement after the {@code if}, deletes or moves it too. */
  private boolean isRemovedOtherwise(IfStmt choice, Node branch) {
    Code code = binding.code();
    return Stream.of(
            Stream.of(choice.getThenStmt()),
            choice.getElseStmt().stream(),
            Syntax.after(code, choice).stream().filter(Statement::isExpressionStmt))
        .flatMap(Function.identity())
        .anyMatch(other -> !code.contains(branch, other) && deletesOrMoves(other));
  }

  private boolean deletesOrMoves(Node node) {
    Span span = binding.code().span(node);
    return binding.uses().where(one -> span.contains(one.via())).has(Use.DELETES, Use.MOVES);
  }

  /** Whether the code expects the plain deletion of a filled directory to fail. */
  private boolean isKeptUnlessEmpty() {
    Code code = binding.code();
    return (binding.uses().isLeftNonEmpty()
            && binding.plainDeletions().stream()
                .anyMatch(call -> Syntax.asStatement(call).isEmpty()))
        || binding.plainDeletions().stream()
            .flatMap(call -> Syntax.caughtAround(code, call))
            .anyMatch(
                type -> code.codebase().models().lists(Term.THROWN_BY_DIRECTORY, type.name()));
  }

  /**
   * Whether the path is lent to a JDK method that has no model, and may be copied anywhere from
   * there.
   */
  private boolean isLentToJdk(ObservedUse seen) {
    Code code = binding.code();
    return seen.is(Use.LENDS)
        && LocatedExpression.of(code, seen)
            .filter(call -> CallModels.isCall(call.expression()))
            .map(call -> call.code().target(call.expression()).owner())
            .filter(owner -> code.codebase().models().lists(Term.CONTAINED_TYPE, owner.name()))
            .isPresent();
  }

  /**
   * Whether only other code fills the entry, and this method reads or moves it after the last call
   * that lends it. That code is then taken to be done with it.
   */
  private boolean isReadBackLast() {
    boolean done = false;
    boolean filledHere = false;
    for (Expression read : binding.reads()) {
      PathUses use = binding.uses().at(read);
      filledHere |= use.has(Use.WRITES) && !use.has(Use.REDIRECTS);
      done = !use.has(Use.LENDS) && (done || (!filledHere && use.has(Use.READS, Use.MOVES)));
    }
    return done && binding.uses().stream().noneMatch(this::isLentToJdk);
  }
}
