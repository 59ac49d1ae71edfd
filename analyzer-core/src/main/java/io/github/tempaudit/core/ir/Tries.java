package io.github.tempaudit.core.ir;

import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.UnionType;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes catch clauses, {@code finally} and resources explicit in the graph. */
final class Tries {
  private final Lowering with;
  private final Graph graph;

  /** The finally blocks being lowered that an exception thrown here would abandon. */
  private List<Integer> abandoned = List.of();

  Tries(Lowering with, Graph graph) {
    this.with = with;
    this.graph = graph;
  }

  void lower(TryStmt attempt) {
    Optional<BlockStmt> always = attempt.getFinallyBlock();
    if (always.isPresent()) {
      withFinally(() -> withCatches(attempt), () -> with.statements.lower(always.get()));
    } else {
      withCatches(attempt);
    }
  }

  /** Lombok's {@code @Cleanup} wraps the rest of the block in a try with a finally. */
  void lombokCleanup(
      VariableDeclarationExpr declaration, AnnotationExpr annotation, Runnable rest) {
    String method =
        annotation.findFirst(StringLiteralExpr.class).map(s -> s.asString()).orElse("close");
    Runnable guarded = rest;
    for (int i = declaration.getVariables().size() - 1; i >= 0; i--) {
      Operand resource =
          with.expressions.name(
              declaration.getVariable(i).getNameAsString(), graph.span(declaration));
      Runnable inner = guarded;
      guarded =
          () ->
              withFinally(
                  inner, () -> with.calls.implicit(resource, method, graph.span(annotation)));
    }
    guarded.run();
  }

  private Operand declared(VariableDeclarationExpr declaration) {
    return with.expressions.name(
        declaration.getVariable(0).getNameAsString(), graph.span(declaration));
  }

  private void withResources(List<Expression> resources, BlockStmt block) {
    if (resources.isEmpty()) {
      with.statements.lower(block);
      return;
    }
    Expression first = resources.get(0);
    Operand resource;
    if (first instanceof VariableDeclarationExpr declaration) {
      with.statements.declare(declaration);
      resource = declared(declaration);
    } else {
      resource = with.expressions.lower(first);
    }
    withFinally(
        () -> withResources(resources.subList(1, resources.size()), block),
        () -> with.calls.implicit(resource, "close", graph.span(first)));
  }

  private void withCatches(TryStmt attempt) {
    Graph.Mark mark = graph.mark();
    if (attempt.getCatchClauses().isEmpty()) {
      withResources(attempt.getResources(), attempt.getTryBlock());
      graph.rewind(mark);
      return;
    }
    int variable = mark.slots();
    List<Exit.Catch> clauses = new ArrayList<>();
    for (CatchClause clause : attempt.getCatchClauses()) {
      clauses.add(new Exit.Catch(caughtTypes(clause), variable, new Block(), new Block()));
    }
    Block body = new Block();
    Block dispatch = new Block();
    Block after = new Block();
    graph.end(new Exit.Try(body, clauses));

    Block outerHandler = graph.handler;
    Supplier<Type> outerExpected = graph.expected;
    List<Integer> outerAbandoned = abandoned;
    graph.handler = dispatch;
    graph.expected = clauses.get(0).types().get(0);
    abandoned = List.of();
    graph.start(body);
    withResources(attempt.getResources(), attempt.getTryBlock());
    graph.jump(after);
    graph.rewind(mark);
    graph.handler = outerHandler;
    graph.expected = outerExpected;
    abandoned = outerAbandoned;

    graph.start(dispatch);
    for (int i = 0; i < clauses.size(); i++) {
      lowerClause(attempt.getCatchClauses().get(i), clauses.get(i), after);
    }
    graph.end(outerHandler == null ? new Exit.Unwind() : new Exit.Goto(outerHandler));
    graph.start(after);
  }

  private void lowerClause(CatchClause clause, Exit.Catch test, Block after) {
    Graph.Mark mark = graph.mark();
    graph.end(test);
    String name = clause.getParameter().getNameAsString();
    graph.declare(new Graph.Variable(name, graph.newSlot(), test.types().get(0), false));
    graph.start(test.caught());
    graph.cleanupDepth++;
    with.statements.lower(clause.getBody());
    graph.cleanupDepth--;
    graph.jump(after);
    graph.rewind(mark);
    graph.start(test.otherwise());
  }

  private List<Supplier<Type>> caughtTypes(CatchClause clause) {
    return clause.getParameter().getType() instanceof UnionType union
        ? union.getElements().stream().map(t -> WrittenTypes.resolve(graph.scope, t)).toList()
        : List.of(WrittenTypes.resolve(graph.scope, clause.getParameter().getType()));
  }

  private void withFinally(Runnable guarded, Runnable always) {
    Graph.Mark outside = graph.mark();
    Jumps.Finally block =
        new Jumps.Finally(new Block(), graph.newSlot(), graph.newSlot(), new ArrayList<>());
    graph.emit(new Op.Unknown(block.selector()));
    graph.emit(new Op.Unknown(block.carried()));
    Graph.Mark inside = graph.mark();
    Block onException = new Block();
    Block after = new Block();
    Block outerHandler = graph.handler;
    graph.handler = onException;
    graph.start(new Block());
    with.jumps.within(block, guarded);
    with.jumps.through(block, Op.NONE, unused -> graph.jump(after));
    graph.rewind(inside);
    graph.handler = outerHandler;

    graph.start(onException);
    // Forgetting where abandoned blocks would have led keeps nesting from multiplying states.
    abandoned.forEach(selector -> graph.emit(new Op.Suspend(selector, Op.NONE)));
    graph.emit(new Op.Hold(block.carried()));
    Span span = graph.member.span();
    with.jumps.through(
        block, block.carried(), held -> graph.end(new Exit.Throw(held, () -> Type.UNKNOWN, span)));

    lowerFinally(block, always);
    graph.rewind(outside);
    graph.start(after);
  }

  private void lowerFinally(Jumps.Finally block, Runnable always) {
    List<Integer> outerAbandoned = abandoned;
    abandoned = Stream.concat(abandoned.stream(), Stream.of(block.selector())).toList();
    Graph.Mark mark = graph.mark();
    graph.start(block.entry());
    graph.cleanupDepth++;
    always.run();
    graph.cleanupDepth--;
    graph.rewind(mark);
    abandoned = outerAbandoned;

    List<Block> targets = block.continuations().stream().map(unused -> new Block()).toList();
    graph.end(new Exit.Resume(block.selector(), targets));
    for (int i = 0; i < targets.size(); i++) {
      graph.start(targets.get(i));
      block.continuations().get(i).accept(block.carried());
    }
  }
}
