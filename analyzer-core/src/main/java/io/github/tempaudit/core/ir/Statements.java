package io.github.tempaudit.core.ir;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.AssertStmt;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.LocalClassDeclarationStmt;
import com.github.javaparser.ast.stmt.LocalRecordDeclarationStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import com.github.javaparser.ast.stmt.YieldStmt;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.syntax.InferredTypes;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lowers statements. */
final class Statements {
  private final Lowering lowering;
  private final GraphBuilder graph;

  Statements(Lowering lowering, GraphBuilder graph) {
    this.lowering = lowering;
    this.graph = graph;
  }

  void lower(Statement statement) {
    lower(statement, Set.of());
  }

  /** Lowers statements into the current scope. */
  void sequence(List<Statement> statements) {
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      lower(statement);
      if (statement instanceof ExpressionStmt plain
          && plain.getExpression() instanceof VariableDeclarationExpr declaration) {
        Optional<AnnotationExpr> cleanup = declaration.getAnnotationByName("Cleanup");
        if (cleanup.isPresent()) {
          List<Statement> rest = statements.subList(i + 1, statements.size());
          lowering.tries.lombokCleanup(declaration, cleanup.get(), () -> sequence(rest));
          return;
        }
      }
    }
  }

  private void lower(Statement statement, Set<String> labels) {
    if (statement instanceof ExpressionStmt plain
        && plain.getExpression() instanceof VariableDeclarationExpr declaration) {
      declare(declaration);
    } else if (statement instanceof LocalClassDeclarationStmt local) {
      lowering.closures.declareLocalType(local.getClassDeclaration());
    } else if (statement instanceof LocalRecordDeclarationStmt local) {
      lowering.closures.declareLocalType(local.getRecordDeclaration());
    } else {
      GraphBuilder.Mark mark = graph.mark();
      lowerScoped(statement, labels);
      graph.rewind(mark);
    }
  }

  private void lowerScoped(Statement statement, Set<String> labels) {
    if (statement instanceof ExpressionStmt plain) {
      evaluate(plain.getExpression());
    } else if (statement instanceof BlockStmt block) {
      sequence(block.getStatements());
    } else if (statement instanceof IfStmt choice) {
      lowerIf(choice);
    } else if (statement instanceof ReturnStmt exit) {
      int value =
          exit.getExpression()
              .map(result -> lowering.expressions.lower(result, CallSite.Use.RETURNED).slot())
              .orElse(Op.NONE);
      lowering.jumps.returnValue(value, graph.span(exit));
    } else if (statement instanceof ThrowStmt failure) {
      Operand thrown = lowering.expressions.lower(failure.getExpression());
      graph.end(new Exit.Throw(thrown.slot(), thrown.type(), graph.span(failure)));
    } else if (statement instanceof TryStmt attempt) {
      lowering.tries.lower(attempt);
    } else if (statement instanceof ForEachStmt loop) {
      lowerForEach(loop, labels);
    } else if (statement instanceof ForStmt loop) {
      loop.getInitialization().forEach(this::evaluate);
      lowerLoop(
          loop.getCompare().orElse(null),
          loop.getBody(),
          loop.getUpdate(),
          !comparesWithConstant(loop),
          labels);
    } else if (statement instanceof WhileStmt loop) {
      lowerLoop(loop.getCondition(), loop.getBody(), List.of(), true, labels);
    } else if (statement instanceof DoStmt loop) {
      lowerLoop(loop.getCondition(), loop.getBody(), List.of(), false, labels);
    } else if (statement instanceof SwitchStmt choice) {
      lowering.switches.lower(choice, Op.NONE);
    } else if (statement instanceof LabeledStmt labeled) {
      lowerLabeled(labeled, labels);
    } else if (statement instanceof BreakStmt exit) {
      lowering.jumps.breakTo(exit.getLabel().map(SimpleName::asString).orElse(null));
    } else if (statement instanceof ContinueStmt exit) {
      lowering.jumps.continueAt(exit.getLabel().map(SimpleName::asString).orElse(null));
    } else if (statement instanceof YieldStmt exit) {
      lowering.jumps.yieldValue(lowering.expressions.lower(exit.getExpression()).slot());
    } else if (statement instanceof SynchronizedStmt locked) {
      evaluate(locked.getExpression());
      lower(locked.getBody());
    } else if (statement instanceof ExplicitConstructorInvocationStmt chained) {
      lowering.calls.chainConstructor(chained);
    } else if (statement instanceof AssertStmt assertion) {
      evaluate(assertion.getCheck());
    }
  }

  void evaluate(Expression expression) {
    if (expression instanceof VariableDeclarationExpr declaration) {
      declare(declaration);
    } else {
      GraphBuilder.Mark mark = graph.mark();
      lowering.expressions.lower(expression, CallSite.Use.DISCARDED);
      graph.rewind(mark);
    }
  }

  void declare(VariableDeclarationExpr declaration) {
    for (VariableDeclarator variable : declaration.getVariables()) {
      int slot = graph.newSlot();
      GraphBuilder.Mark mark = graph.mark();
      Operand value =
          variable
              .getInitializer()
              .map(lowering.expressions::lower)
              .orElseGet(lowering.expressions::unknown);
      graph.emit(new Op.Copy(slot, value.slot()));
      graph.rewind(mark);
      declare(variable, slot, value.type());
    }
  }

  private void declare(VariableDeclarator variable, int slot, Supplier<Type> inferred) {
    Supplier<Type> type =
        InferredTypes.isInferred(variable.getType())
            ? inferred
            : WrittenTypes.resolve(graph.scope, variable.getType());
    graph.declare(new GraphBuilder.Variable(variable.getNameAsString(), slot, type));
  }

  /** Walks an else-if chain in a loop: generated code has thousands of links. */
  private void lowerIf(IfStmt first) {
    Block after = new Block();
    Statement link = first;
    while (link instanceof IfStmt choice) {
      Block then = new Block();
      Block otherwise = new Block();
      lowering.conditions.branch(choice.getCondition(), then, otherwise, true);
      graph.start(then);
      lower(choice.getThenStmt());
      graph.jump(after);
      graph.start(otherwise);
      link = choice.getElseStmt().orElse(null);
    }
    if (link != null) {
      lower(link);
    }
    graph.start(after);
  }

  private void lowerLoop(
      @Nullable Expression condition,
      Statement body,
      List<Expression> updates,
      boolean testFirst,
      Set<String> labels) {
    Block test = new Block();
    Block iteration = new Block();
    Block continueTarget = new Block();
    Block after = new Block();
    graph.loopDepth++;
    graph.jump(testFirst ? test : iteration);
    graph.start(test);
    if (condition != null) {
      lowering.conditions.branch(condition, iteration, after, false);
    }
    graph.start(iteration);
    lowering.jumps.within(
        new Jumps.Exitable(labels, true, after, continueTarget, Op.NONE), () -> lower(body));
    graph.start(continueTarget);
    updates.forEach(this::evaluate);
    graph.jump(test);
    graph.loopDepth--;
    graph.start(after);
  }

  /**
   * Whether the test has a constant on its right, as in {@code i < 10}. Such a loop is assumed to
   * run at least once.
   */
  private static boolean comparesWithConstant(ForStmt loop) {
    return loop.getCompare().orElse(null) instanceof BinaryExpr test
        && (test.getRight().isIntegerLiteralExpr() || Expressions.isConstant(test.getRight()));
  }

  private void lowerForEach(ForEachStmt loop, Set<String> labels) {
    GraphBuilder.Mark outside = graph.mark();
    int remaining = graph.newSlot();
    GraphBuilder.Mark inside = graph.mark();
    Operand all = lowering.closures.iterable(loop.getIterable());
    graph.emit(new Op.Copy(remaining, all.slot()));
    graph.rewind(inside);
    Block next = new Block();
    Block iteration = new Block();
    Block after = new Block();
    graph.loopDepth++;
    graph.start(next);
    int element = graph.newSlot();
    declare(loop.getVariableDeclarator(), element, () -> all.type().get().element());
    graph.end(new Exit.Next(remaining, element, iteration, after));
    graph.start(iteration);
    lowering.jumps.within(
        new Jumps.Exitable(labels, true, after, next, Op.NONE), () -> lower(loop.getBody()));
    graph.jump(next);
    graph.loopDepth--;
    graph.rewind(outside);
    graph.start(after);
  }

  private void lowerLabeled(LabeledStmt labeled, Set<String> outerLabels) {
    Set<String> labels = new HashSet<>(outerLabels);
    labels.add(labeled.getLabel().asString());
    Block after = new Block();
    lowering.jumps.within(
        new Jumps.Exitable(labels, false, after, null, Op.NONE),
        () -> lower(labeled.getStatement(), labels));
    graph.start(after);
  }
}
