package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.usage.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Infers why a message or an exception names a path. It goes by the surrounding code, never by the
 * message's words.
 */
record MessagePurpose(Code code, EngineUses engine) {
  private static final Use[] FILLING = {Use.WRITES, Use.LENDS, Use.RUNS};
  private static final Use[] WORK = {
    Use.READS, Use.WRITES, Use.RUNS, Use.MOVES, Use.RETURNS, Use.RETURNS_HOLDER, Use.KEEPS
  };

  /**
   * {@code THROWS} if a failure names the entry, {@code PRINTS} if it is named for someone to find,
   * and {@code LOGS} if the code goes on to use it. Empty if there is nothing to find: the entry
   * could not be made, is still empty, or is being deleted.
   */
  Optional<Use> purpose(ObservedUse message) {
    List<LocatedExpression> places =
        Stream.concat(
                LocatedExpression.of(code, message).stream(),
                code
                    .around(message.via(), Expression.class)
                    .map(it -> new LocatedExpression(code, it))
                    .stream())
            .toList();
    if (places.stream().anyMatch(MessagePurpose::isAboutItsCreation)
        || (!engine.isLeftNonEmpty()
            && places.stream().anyMatch(place -> isAboutItsDeletion(place, message)))) {
      return Optional.empty();
    } else if (!message.place().file().equals(message.via().file())) {
      // Another class's code does not know what becomes of the entry.
      return Optional.of(Use.LOGS);
    } else if (message.is(Use.THROWS) || places.stream().anyMatch(MessagePurpose::isOnFailure)) {
      return isFilledBefore(message) ? Optional.of(Use.THROWS) : Optional.empty();
    }
    return Optional.of(message.is(Use.LOGS) && isUsedAfter(message) ? Use.LOGS : Use.PRINTS);
  }

  private static boolean isAboutItsCreation(LocatedExpression message) {
    return Syntax.conditionalAncestors(message.code(), message.expression())
        .limit(1)
        .anyMatch(
            branch ->
                Syntax.parent(branch) instanceof IfStmt choice
                    && Syntax.last((Statement) branch).isThrowStmt()
                    && choice.getCondition().findAll(MethodCallExpr.class).stream()
                        .anyMatch(call -> CallModels.has(message.code(), call, EffectKind.CREATE)));
  }

  /** Whether the message is next to a deletion, or in the branch for a failed one. */
  private boolean isAboutItsDeletion(LocatedExpression message, ObservedUse seen) {
    Code where = message.code();
    // The next statement does not count after a throw, or for a message that is written in a
    // callee.
    int next =
        seen.is(Use.THROWS) || !where.span(message.expression()).equals(seen.place()) ? 0 : 1;
    List<Node> near = new ArrayList<>();
    Syntax.enclosingStatement(message.expression())
        .ifPresent(
            statement -> {
              near.add(statement);
              Syntax.after(where, statement).stream().limit(next).forEach(near::add);
              Syntax.before(where, statement).stream()
                  .filter(Statement::isExpressionStmt)
                  .forEach(near::add);
            });
    for (Node branch : Syntax.conditionalAncestors(where, message.expression()).toList()) {
      if (Syntax.parent(branch) instanceof IfStmt choice) {
        near.add(choice.getCondition());
      } else if (Syntax.parent(branch) instanceof TryStmt attempt) {
        near.add(attempt.getTryBlock());
      }
    }
    return near.stream().map(where::span).anyMatch(this::onlyDeletes);
  }

  private boolean onlyDeletes(Span span) {
    List<ObservedUse> within =
        engine.seen().stream()
            .filter(one -> span.contains(one.place()) || span.contains(one.via()))
            .toList();
    return within.stream().anyMatch(one -> one.is(Use.DELETES))
        && within.stream().noneMatch(one -> one.is(WORK));
  }

  private static boolean isOnFailure(LocatedExpression message) {
    return Syntax.conditionalAncestors(message.code(), message.expression())
        .anyMatch(
            branch ->
                branch instanceof CatchClause
                    || (branch instanceof Statement block && Syntax.last(block).isThrowStmt()));
  }

  /**
   * Whether the entry may have been written before the message. In a loop, a later write counts
   * too.
   */
  private boolean isFilledBefore(ObservedUse message) {
    int end =
        code.around(message.via(), Statement.class).stream()
            .flatMap(Syntax::ancestors)
            .filter(NodeWithBody.class::isInstance)
            .mapToInt(loop -> code.span(loop).end())
            .max()
            .orElse(message.via().end());
    return engine.seen().stream()
        .anyMatch(
            one ->
                one.is(FILLING) && !one.place().equals(message.place()) && one.via().start() < end);
  }

  /**
   * Whether the entry is used after the message. In a branch that leaves the method, only the rest
   * of that branch counts.
   */
  private boolean isUsedAfter(ObservedUse message) {
    Span route =
        code.span(
            code.around(message.via(), Expression.class).stream()
                .flatMap(call -> Syntax.conditionalAncestors(code, call))
                .filter(branch -> branch instanceof Statement block && Syntax.isExit(block))
                .findFirst()
                .orElse(code.root()));
    return engine.seen().stream()
        .anyMatch(
            one ->
                (one.is(WORK) || one.is(Use.LENDS))
                    && !one.place().equals(message.place())
                    && route.contains(one.via())
                    && message.via().start() <= one.via().start());
  }
}
