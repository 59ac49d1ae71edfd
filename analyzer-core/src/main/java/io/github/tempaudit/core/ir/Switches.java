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
  private final Lowering lowering;
  private final GraphBuilder graph;

  Switches(Lowering lowering, GraphBuilder graph) {
    this.lowering = lowering;
    this.graph = graph;
  }

  /** Lowers a switch; {@code result} is the slot of an expression's value. */
  void lower(SwitchNode choice, int result) {
    GraphBuilder.Mark mark = graph.mark();
    Operand selector = lowering.expressions.lower(choice.getSelector());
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
      boolean alwaysMatches = fallback == null && bodies.size() == choice.getEntries().size();
      for (Expression label : entry.getLabels()) {
        Block next = new Block();
        GraphBuilder.Mark test = graph.mark();
        if (label instanceof PatternExpr pattern) {
          testPattern(entry, pattern, selector, alwaysMatches, body, next);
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
    lowering.jumps.within(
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
      boolean alwaysMatches,
      Block body,
      Block next) {
    if (!alwaysMatches) {
      Block matched = new Block();
      graph.end(
          new Exit.Branch(
              lowering.patterns.test(pattern, selector.slot()), Op.NONE, matched, next));
      graph.start(matched);
    }
    lowering.patterns.bind(pattern, selector.slot());
    entry
        .getGuard()
        .ifPresentOrElse(
            guard -> lowering.conditions.branch(guard, body, next, false), () -> graph.jump(body));
  }

  private int matches(Operand selector, Expression label) {
    if (label.isStringLiteralExpr()) {
      Operand text = new Operand(selector.slot(), () -> Type.STRING);
      return lowering
          .calls
          .on(
              text,
              CallSite.Kind.METHOD,
              "equals",
              List.of(lowering.expressions.lower(label)),
              CallSite.Use.KEPT,
              graph.span(label))
          .slot();
    } else if (label.isLiteralExpr()) {
      int literal = lowering.expressions.lower(label).slot();
      return graph.emit(slot -> new Op.Same(slot, selector.slot(), literal));
    }
    return lowering.expressions.unknown().slot();
  }

  private void lowerEntry(SwitchEntry entry, int result, Block after) {
    for (Expression label : entry.getLabels()) {
      if (label instanceof PatternExpr pattern) {
        lowering.patterns.enter(pattern);
      }
    }
    if (entry.getType() == SwitchEntry.Type.STATEMENT_GROUP) {
      lowering.statements.sequence(entry.getStatements());
      return;
    }
    GraphBuilder.Mark mark = graph.mark();
    if (result != Op.NONE && entry.getStatement(0) instanceof ExpressionStmt value) {
      graph.emit(new Op.Copy(result, lowering.expressions.lower(value.getExpression()).slot()));
    } else {
      lowering.statements.sequence(entry.getStatements());
    }
    graph.rewind(mark);
    graph.jump(after);
  }
}
