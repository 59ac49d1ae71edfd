package io.github.tempaudit.core.ir;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.Statement;
import io.github.tempaudit.core.source.Span;

/** The parts that lower one body, each able to call the others. */
final class Lowering {
  final GraphBuilder graph;
  final Jumps jumps;
  final Statements statements;
  final Switches switches;
  final Tries tries;
  final Expressions expressions;
  final Conditions conditions;
  final Patterns patterns;
  final Calls calls;
  final Closures closures;

  Lowering(GraphBuilder graph) {
    this.graph = graph;
    this.jumps = new Jumps(graph);
    this.statements = new Statements(this, graph);
    this.switches = new Switches(this, graph);
    this.tries = new Tries(this, graph);
    this.expressions = new Expressions(this, graph);
    this.conditions = new Conditions(this, graph);
    this.patterns = new Patterns(this, graph);
    this.calls = new Calls(this, graph);
    this.closures = new Closures(this, graph);
  }

  /** Lowers a whole body, once its parameters and captures are declared. */
  Body body(Statement statement, Runnable atEnd) {
    conditions.prepare(statement);
    statements.lower(statement);
    atEnd.run();
    Span whole = graph.span(statement);
    graph.end(new Exit.Return(Op.NONE, new Span(whole.file(), whole.end() - 1, whole.end())));
    return graph.build();
  }

  /** Lowers a body that is one expression, and returns its value. */
  Body body(Expression expression) {
    conditions.prepare(expression);
    int value = expressions.lower(expression, CallSite.Use.RETURNED).slot();
    graph.end(new Exit.Return(value, graph.span(expression)));
    return graph.build();
  }
}
