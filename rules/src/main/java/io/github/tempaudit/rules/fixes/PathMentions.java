package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Variable;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.usage.Usage;
import io.github.tempaudit.core.usage.Use;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the variable reads that carry a path. The engine records uses at operations, but an edit
 * moves or removes code by the variables that it mentions.
 */
record PathMentions(Code code, EngineUses engine) {

  /** The expression, and the later reads of the local variables that take the path from it. */
  List<Expression> from(Expression start) {
    Map<Span, Expression> found = new LinkedHashMap<>();
    add(start, found);
    return new ArrayList<>(found.values());
  }

  private void add(Expression value, Map<Span, Expression> found) {
    if (found.putIfAbsent(code.span(value), value) != null) {
      return;
    }
    Expression whole = whole(value);
    for (Variable taker : receivingVariables(value, whole)) {
      boolean sure =
          code.contains(JdkPaths.outermost(code, value), whole)
              || engine.seen().stream()
                  .anyMatch(one -> one.is(Use.WRAPS) && one.via().equals(code.span(whole)));
      List<Expression> reads =
          code.reads(taker).stream().filter(read -> mayFollow(whole, read, taker)).toList();
      if (sure || reads.stream().anyMatch(this::mayCarry)) {
        reads.forEach(read -> add(read, found));
      }
    }
  }

  /**
   * Whether the read may run after {@code first}: it is later in the text, or in the next iteration
   * of a loop.
   */
  private boolean mayFollow(Expression first, Expression read, Variable variable) {
    return code.precedes(first, read)
        || (!code.contains(first, read)
            && Syntax.ancestors(first)
                .anyMatch(
                    node ->
                        node instanceof NodeWithBody
                            && code.contains(node, read)
                            && variable.declaredAt() < code.span(node).start()));
  }

  /** The variable that gets the result, and the one that the call is made on. */
  private List<Variable> receivingVariables(Expression value, Expression whole) {
    Node user = Syntax.parent(whole);
    Expression receiver = whole;
    while (receiver instanceof MethodCallExpr call && call.getScope().isPresent()) {
      receiver = call.getScope().get();
    }
    return Stream.of(
            whole instanceof AssignExpr assignment
                ? assignment.getTarget()
                : user instanceof ForEachStmt loop ? loop.getVariableDeclarator() : user,
            receiver)
        .filter(node -> node instanceof VariableDeclarator || !code.contains(node, value))
        .flatMap(node -> code.variable(node).stream())
        .toList();
  }

  /**
   * The code that contains all operations on an expression's value: the outermost expression around
   * it, or its {@code return}.
   */
  Span extent(Expression value) {
    Expression whole = whole(value);
    return code.span(Syntax.parent(whole) instanceof ReturnStmt exit ? exit : whole);
  }

  private static Expression whole(Expression value) {
    return Syntax.parent(value) instanceof Expression outer
            && !(outer instanceof LambdaExpr)
            && !(outer instanceof BinaryExpr test && test.getOperator() != BinaryExpr.Operator.PLUS)
        ? whole(outer)
        : value;
  }

  /** Whether the engine saw the path, or something that holds it, in this variable. */
  private boolean mayCarry(Expression read) {
    Optional<Usage.Operand> operand = operand(code, read);
    if (operand.isPresent()) {
      return engine.mayBe(operand.get());
    }
    Node user = Syntax.parent(read);
    return user instanceof ForEachStmt
        || user instanceof VariableDeclarator
        || engine.seen().stream().anyMatch(one -> one.via().equals(code.span(user)));
  }

  /** Which operand of a call the expression is, if it is one. */
  static Optional<Usage.Operand> operand(Code code, Expression value) {
    Node call = Syntax.parent(value);
    if (!CallModels.isCall(call)) {
      return Optional.empty();
    }
    List<Expression> arguments = CallModels.arguments(call);
    return Optional.of(
        new Usage.Operand(
            code.span(call),
            IntStream.range(0, arguments.size())
                .filter(i -> code.contains(arguments.get(i), value))
                .findFirst()
                .orElse(Usage.Operand.RECEIVER)));
  }
}
