package io.github.tempaudit.core.ir;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.PatternExpr;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.SwitchEntry;
import io.github.tempaudit.core.names.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Lowers switch statements and expressions. */
final class Switches {
  private final Lowering with;
  private final Graph graph;

  Switches(Lowering with, Graph graph) {
    this.with = with;
    this.graph = graph;
  }

  /** Lowers a switch; {@code result} is the slot of an expression's value. */
  void lower(SwitchNode choice, int result) {
    Graph.Mark mark = graph.mark();
    Operand selector = with.expressions.lower(choice.getSelector());
    Block after = new Block();
    List<Block> bodies = new ArrayList<>();
    Block fallback = null;
    for (SwitchEntry entry : choice.getEntries()) {
      Block body = new Block();
      bodies.add(body);
      if (entry.isDefault() || entry.getLabels().isEmpty()) {
        fallback = body;
      }
      // A switch on patterns is exhaustive, so without a default its last case takes what is left.
      boolean certain = fallback == null && bodies.size() == choice.getEntries().size();
      for (Expression label : entry.getLabels()) {
        Block next = new Block();
        Graph.Mark test = graph.mark();
        if (label instanceof PatternExpr pattern) {
          testPattern(entry, pattern, selector, certain, body, next);
        } else {
          graph.end(new Exit.Branch(matches(selector, label), Op.NONE, body, next));
        }
        graph.rewind(test);
        graph.start(next);
      }
    }
    // A switch expression is exhaustive without a default.
    if (fallback == null && result != Op.NONE && !bodies.isEmpty()) {
      fallback = bodies.get(bodies.size() - 1);
    }
    graph.jump(fallback != null ? fallback : after);
    with.jumps.within(
        new Jumps.Exitable(Set.of(), result == Op.NONE, after, null, result),
        () -> {
          for (int i = 0; i < bodies.size(); i++) {
            graph.start(bodies.get(i));
            lowerEntry(choice.getEntry(i), result, after);
          }
        });
    graph.rewind(mark);
    graph.start(after);
  }

  private void testPattern(
      SwitchEntry entry,
      PatternExpr pattern,
      Operand selector,
      boolean certain,
      Block body,
      Block next) {
    if (!certain) {
      Block matched = new Block();
      graph.end(
          new Exit.Branch(with.patterns.test(pattern, selector.slot()), Op.NONE, matched, next));
      graph.start(matched);
    }
    with.patterns.bind(pattern, selector.slot());
    entry
        .getGuard()
        .ifPresentOrElse(
            guard -> with.conditions.branch(guard, body, next, false), () -> graph.jump(body));
  }

  private int matches(Operand selector, Expression label) {
    if (label.isStringLiteralExpr()) {
      Operand text = new Operand(selector.slot(), () -> Type.STRING);
      return with.calls
          .on(
              text,
              CallSite.Kind.METHOD,
              "equals",
              List.of(with.expressions.lower(label)),
              CallSite.Use.KEPT,
              graph.span(label))
          .slot();
    } else if (label.isLiteralExpr()) {
      int literal = with.expressions.lower(label).slot();
      return graph.emit(slot -> new Op.Same(slot, selector.slot(), literal));
    }
    return with.expressions.unknown().slot();
  }

  private void lowerEntry(SwitchEntry entry, int result, Block after) {
    for (Expression label : entry.getLabels()) {
      if (label instanceof PatternExpr pattern) {
        with.patterns.enter(pattern);
      }
    }
    if (entry.getType() == SwitchEntry.Type.STATEMENT_GROUP) {
      with.statements.sequence(entry.getStatements());
      return;
    }
    Graph.Mark mark = graph.mark();
    if (result != Op.NONE && entry.getStatement(0) instanceof ExpressionStmt value) {
      graph.emit(new Op.Copy(result, with.expressions.lower(value.getExpression()).slot()));
    } else {
      with.statements.sequence(entry.getStatements());
    }
    graph.rewind(mark);
    graph.jump(after);
  }
}
