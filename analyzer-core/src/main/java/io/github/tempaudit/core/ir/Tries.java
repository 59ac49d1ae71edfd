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
  private final Lowering lowering;
  private final GraphBuilder graph;

  /**
   * The selectors of the finally blocks around this code that an exception thrown here would leave
   * unfinished.
   */
  private List<Integer> openSelectors = List.of();

  Tries(Lowering lowering, GraphBuilder graph) {
    this.lowering = lowering;
    this.graph = graph;
  }

  void lower(TryStmt attempt) {
    Optional<BlockStmt> always = attempt.getFinallyBlock();
    if (always.isPresent()) {
      withFinally(() -> withCatches(attempt), () -> lowering.statements.lower(always.get()));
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
          lowering.expressions.name(
              declaration.getVariable(i).getNameAsString(), graph.span(declaration));
      Runnable inner = guarded;
      guarded =
          () ->
              withFinally(
                  inner, () -> lowering.calls.implicit(resource, method, graph.span(annotation)));
    }
    guarded.run();
  }

  private Operand declared(VariableDeclarationExpr declaration) {
    return lowering.expressions.name(
        declaration.getVariable(0).getNameAsString(), graph.span(declaration));
  }

  private void withResources(List<Expression> resources, BlockStmt block) {
    if (resources.isEmpty()) {
      lowering.statements.lower(block);
      return;
    }
    Expression first = resources.get(0);
    Operand resource;
    if (first instanceof VariableDeclarationExpr declaration) {
      lowering.statements.declare(declaration);
      resource = declared(declaration);
    } else {
      resource = lowering.expressions.lower(first);
    }
    withFinally(
        () -> withResources(resources.subList(1, resources.size()), block),
        () -> lowering.calls.implicit(resource, "close", graph.span(first)));
  }

  private void withCatches(TryStmt attempt) {
    GraphBuilder.Mark mark = graph.mark();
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
    Supplier<Type> outerExpected = graph.expectedException;
    List<Integer> outerOpenSelectors = openSelectors;
    graph.handler = dispatch;
    graph.expectedException = clauses.get(0).types().get(0);
    openSelectors = List.of();
    graph.start(body);
    withResources(attempt.getResources(), attempt.getTryBlock());
    graph.jump(after);
    graph.rewind(mark);
    graph.handler = outerHandler;
    graph.expectedException = outerExpected;
    openSelectors = outerOpenSelectors;

    graph.start(dispatch);
    for (int i = 0; i < clauses.size(); i++) {
      lowerClause(attempt.getCatchClauses().get(i), clauses.get(i), after);
    }
    graph.end(outerHandler == null ? new Exit.Unwind() : new Exit.Goto(outerHandler));
    graph.start(after);
  }

  private void lowerClause(CatchClause clause, Exit.Catch test, Block after) {
    GraphBuilder.Mark mark = graph.mark();
    graph.end(test);
    String name = clause.getParameter().getNameAsString();
    graph.declare(new GraphBuilder.Variable(name, graph.newSlot(), test.types().get(0)));
    graph.start(test.caught());
    graph.cleanupDepth++;
    lowering.statements.lower(clause.getBody());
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
    GraphBuilder.Mark outside = graph.mark();
    Jumps.Finally block =
        new Jumps.Finally(new Block(), graph.newSlot(), graph.newSlot(), new ArrayList<>());
    graph.emit(new Op.Unknown(block.selector()));
    graph.emit(new Op.Unknown(block.carried()));
    GraphBuilder.Mark inside = graph.mark();
    Block onException = new Block();
    Block after = new Block();
    Block outerHandler = graph.handler;
    graph.handler = onException;
    graph.start(new Block());
    lowering.jumps.within(block, guarded);
    lowering.jumps.through(block, Op.NONE, unused -> graph.jump(after));
    graph.rewind(inside);
    graph.handler = outerHandler;

    graph.start(onException);
    // The unfinished finally blocks never resume. Clearing their selectors lets routes merge, whose
    // number would otherwise multiply with each level of nesting.
    openSelectors.forEach(selector -> graph.emit(new Op.Suspend(selector, Op.NONE)));
    graph.emit(new Op.Hold(block.carried()));
    Span span = graph.member.span();
    lowering.jumps.through(
        block, block.carried(), held -> graph.end(new Exit.Throw(held, () -> Type.UNKNOWN, span)));

    lowerFinally(block, always);
    graph.rewind(outside);
    graph.start(after);
  }

  private void lowerFinally(Jumps.Finally block, Runnable always) {
    List<Integer> outerOpenSelectors = openSelectors;
    openSelectors = Stream.concat(openSelectors.stream(), Stream.of(block.selector())).toList();
    GraphBuilder.Mark mark = graph.mark();
    graph.start(block.entry());
    graph.cleanupDepth++;
    always.run();
    graph.cleanupDepth--;
    graph.rewind(mark);
    openSelectors = outerOpenSelectors;

    List<Block> targets = block.continuations().stream().map(unused -> new Block()).toList();
    graph.end(new Exit.Resume(block.selector(), targets));
    for (int i = 0; i < targets.size(); i++) {
      graph.start(targets.get(i));
      block.continuations().get(i).accept(block.carried());
    }
  }
}
