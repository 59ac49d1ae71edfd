package io.github.tempaudit.core.ir;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.RecordPatternExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.IfStmt;
import io.github.tempaudit.core.names.Type;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lowers boolean expressions to branches. A test that occurs twice in a body gets a slot that
 * remembers its answer, so that both branches go the same way.
 */
final class Conditions {
  private record Memo(int slot, Set<String> reads) {}

  private final Lowering lowering;
  private final GraphBuilder graph;
  private final Map<String, Memo> memos = new LinkedHashMap<>();

  Conditions(Lowering lowering, GraphBuilder graph) {
    this.lowering = lowering;
    this.graph = graph;
  }

  /** Sets aside the slots that outlive a statement: pattern variables and remembered answers. */
  void prepare(Node body) {
    Set<String> seen = new HashSet<>();
    Consumer<Expression> remember =
        test -> {
          String key = key(test);
          if (!seen.add(key) && !memos.containsKey(key)) {
            Set<String> reads = new HashSet<>();
            test.walk(SimpleName.class, name -> reads.add(name.asString()));
            memos.put(key, new Memo(graph.newSlot(), reads));
          }
        };
    forEachOwnNode(
        body,
        node -> {
          if (node instanceof IfStmt choice) {
            forEachTest(choice.getCondition(), remember);
          } else if (node instanceof ConditionalExpr choice) {
            forEachTest(choice.getCondition(), remember);
          } else if (node instanceof TypePatternExpr pattern) {
            lowering.patterns.declare(pattern);
          }
        });
  }

  /** Leaves out the lambdas and methods in it, which are bodies of their own. */
  private static void forEachOwnNode(Node node, Consumer<Node> action) {
    if (!(node instanceof LambdaExpr || node instanceof CallableDeclaration)) {
      action.accept(node);
      for (Node child : node.getChildNodes()) {
        forEachOwnNode(child, action);
      }
    }
  }

  /** Forgets the answers that depended on a variable or field that has just been assigned. */
  void assigned(String name) {
    for (Memo memo : memos.values()) {
      if (memo.reads().contains(name)) {
        graph.emit(new Op.Unknown(memo.slot()));
      }
    }
  }

  static boolean isCondition(Expression expression) {
    if (expression instanceof BinaryExpr binary) {
      return isShortCircuit(binary) || isEquality(binary);
    }
    return isNegation(expression) || recordPattern(expression) != null;
  }

  /** The condition as a value. */
  Operand value(Expression condition) {
    int result = graph.newSlot();
    Block yes = new Block();
    Block no = new Block();
    Block after = new Block();
    branch(condition, yes, no, false);
    graph.start(yes);
    graph.emit(new Op.Truth(result, true));
    graph.jump(after);
    graph.start(no);
    graph.emit(new Op.Truth(result, false));
    graph.start(after);
    return new Operand(result, () -> Type.named("boolean"));
  }

  /** Ends the current block. A loop's test must not be remembered, since its answer changes. */
  void branch(Expression condition, Block ifTrue, Block ifFalse, boolean remember) {
    GraphBuilder.Mark mark = graph.mark();
    if (condition instanceof EnclosedExpr enclosed) {
      branch(enclosed.getInner(), ifTrue, ifFalse, remember);
    } else if (isNegation(condition)) {
      branch(condition.asUnaryExpr().getExpression(), ifFalse, ifTrue, remember);
    } else if (condition instanceof BinaryExpr binary && isShortCircuit(binary)) {
      Block right = new Block();
      boolean both = binary.getOperator() == BinaryExpr.Operator.AND;
      branch(binary.getLeft(), both ? right : ifTrue, both ? ifFalse : right, remember);
      graph.start(right);
      branch(binary.getRight(), ifTrue, ifFalse, remember);
    } else {
      Memo memo = remember && !memos.isEmpty() ? memos.get(key(condition)) : null;
      test(condition, memo == null ? Op.NONE : memo.slot(), ifTrue, ifFalse);
    }
    graph.rewind(mark);
  }

  private void test(Expression condition, int memo, Block ifTrue, Block ifFalse) {
    RecordPatternExpr pattern = recordPattern(condition);
    if (pattern != null) {
      // The accessors run only on a value that matches.
      int value = lowering.expressions.lower(condition.asInstanceOfExpr().getExpression()).slot();
      Block present = new Block();
      Block matched = new Block();
      graph.end(new Exit.NullBranch(value, Op.NONE, ifFalse, present));
      graph.start(present);
      graph.end(new Exit.Branch(lowering.patterns.test(pattern, value), memo, matched, ifFalse));
      graph.start(matched);
      lowering.patterns.bind(pattern, value);
      graph.jump(ifTrue);
      return;
    }
    if (condition instanceof BinaryExpr binary && testsNotFound(binary)) {
      int index = lowering.expressions.lower(binary.getLeft()).slot();
      int notFound = graph.emit(slot -> new Op.Numeral(slot, "-1"));
      int result = graph.emit(slot -> new Op.Same(slot, index, notFound));
      boolean negative = binary.getOperator() == BinaryExpr.Operator.LESS;
      graph.end(
          new Exit.Branch(result, memo, negative ? ifTrue : ifFalse, negative ? ifFalse : ifTrue));
      return;
    }
    if (!(condition instanceof BinaryExpr binary) || !isEquality(binary)) {
      graph.end(
          new Exit.Branch(lowering.expressions.lower(condition).slot(), memo, ifTrue, ifFalse));
      return;
    }
    boolean equal = binary.getOperator() == BinaryExpr.Operator.EQUALS;
    Block same = equal ? ifTrue : ifFalse;
    Block different = equal ? ifFalse : ifTrue;
    int left = lowering.expressions.lower(binary.getLeft()).slot();
    int right = lowering.expressions.lower(binary.getRight()).slot();
    if (binary.getRight().isNullLiteralExpr() || binary.getLeft().isNullLiteralExpr()) {
      int tested = binary.getRight().isNullLiteralExpr() ? left : right;
      graph.end(new Exit.NullBranch(tested, memo, same, different));
    } else {
      int result = graph.emit(slot -> new Op.Same(slot, left, right));
      graph.end(new Exit.Branch(result, memo, same, different));
    }
  }

  private static void forEachTest(Expression condition, Consumer<Expression> action) {
    if (condition instanceof EnclosedExpr enclosed) {
      forEachTest(enclosed.getInner(), action);
    } else if (isNegation(condition)) {
      forEachTest(condition.asUnaryExpr().getExpression(), action);
    } else if (condition instanceof BinaryExpr binary && isShortCircuit(binary)) {
      forEachTest(binary.getLeft(), action);
      forEachTest(binary.getRight(), action);
    } else {
      action.accept(condition);
    }
  }

  /** One key for a test and its negation. */
  private String key(Expression test) {
    return test instanceof BinaryExpr binary && isEquality(binary)
        ? graph.span(binary.getLeft()).text() + "==" + graph.span(binary.getRight()).text()
        : graph.span(test).text();
  }

  private static @Nullable RecordPatternExpr recordPattern(Expression expression) {
    return expression instanceof InstanceOfExpr test
            && test.getPattern().orElse(null) instanceof RecordPatternExpr pattern
        ? pattern
        : null;
  }

  private static boolean isNegation(Expression expression) {
    return expression instanceof UnaryExpr unary
        && unary.getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT;
  }

  private static boolean isShortCircuit(BinaryExpr binary) {
    return binary.getOperator() == BinaryExpr.Operator.AND
        || binary.getOperator() == BinaryExpr.Operator.OR;
  }

  private static boolean isEquality(BinaryExpr binary) {
    return binary.getOperator() == BinaryExpr.Operator.EQUALS
        || binary.getOperator() == BinaryExpr.Operator.NOT_EQUALS;
  }

  /**
   * Whether it is {@code x < 0}, {@code x >= 0}, {@code x > -1} or {@code x > 0}. Each is taken to
   * ask whether a search such as {@code indexOf} gave -1.
   */
  private static boolean testsNotFound(BinaryExpr binary) {
    Expression bound = binary.getRight();
    return switch (binary.getOperator()) {
      case LESS, GREATER_EQUALS -> isInteger(bound, "0");
      case GREATER -> isInteger(bound, "0") || isMinusOne(bound);
      default -> false;
    };
  }

  static boolean isMinusOne(Expression expression) {
    return expression instanceof UnaryExpr unary
        && unary.getOperator() == UnaryExpr.Operator.MINUS
        && isInteger(unary.getExpression(), "1");
  }

  private static boolean isInteger(Expression expression, String digits) {
    return expression.isIntegerLiteralExpr()
        && expression.asIntegerLiteralExpr().getValue().equals(digits);
  }
}
