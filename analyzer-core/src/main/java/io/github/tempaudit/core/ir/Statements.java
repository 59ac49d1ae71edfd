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
  private final Lowering with;
  private final Graph graph;

  Statements(Lowering with, Graph graph) {
    this.with = with;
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
          with.tries.lombokCleanup(declaration, cleanup.get(), () -> sequence(rest));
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
      with.closures.declareLocalType(local.getClassDeclaration());
    } else if (statement instanceof LocalRecordDeclarationStmt local) {
      with.closures.declareLocalType(local.getRecordDeclaration());
    } else {
      Graph.Mark mark = graph.mark();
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
              .map(result -> with.expressions.lower(result, CallSite.Use.RETURNED).slot())
              .orElse(Op.NONE);
      with.jumps.returnValue(value, graph.span(exit));
    } else if (statement instanceof ThrowStmt failure) {
      Operand thrown = with.expressions.lower(failure.getExpression());
      graph.end(new Exit.Throw(thrown.slot(), thrown.type(), graph.span(failure)));
    } else if (statement instanceof TryStmt attempt) {
      with.tries.lower(attempt);
    } else if (statement instanceof ForEachStmt loop) {
      lowerForEach(loop, labels);
    } else if (statement instanceof ForStmt loop) {
      loop.getInitialization().forEach(this::evaluate);
      lowerLoop(
          loop.getCompare().orElse(null),
          loop.getBody(),
          loop.getUpdate(),
          !isCounted(loop),
          labels);
    } else if (statement instanceof WhileStmt loop) {
      lowerLoop(loop.getCondition(), loop.getBody(), List.of(), true, labels);
    } else if (statement instanceof DoStmt loop) {
      lowerLoop(loop.getCondition(), loop.getBody(), List.of(), false, labels);
    } else if (statement instanceof SwitchStmt choice) {
      with.switches.lower(choice, Op.NONE);
    } else if (statement instanceof LabeledStmt labeled) {
      lowerLabeled(labeled, labels);
    } else if (statement instanceof BreakStmt exit) {
      with.jumps.breakTo(exit.getLabel().map(SimpleName::asString).orElse(null));
    } else if (statement instanceof ContinueStmt exit) {
      with.jumps.continueAt(exit.getLabel().map(SimpleName::asString).orElse(null));
    } else if (statement instanceof YieldStmt exit) {
      with.jumps.yieldValue(with.expressions.lower(exit.getExpression()).slot());
    } else if (statement instanceof SynchronizedStmt locked) {
      evaluate(locked.getExpression());
      lower(locked.getBody());
    } else if (statement instanceof ExplicitConstructorInvocationStmt chained) {
      with.calls.chainConstructor(chained);
    } else if (statement instanceof AssertStmt assertion) {
      evaluate(assertion.getCheck());
    }
  }

  void evaluate(Expression expression) {
    if (expression instanceof VariableDeclarationExpr declaration) {
      declare(declaration);
    } else {
      Graph.Mark mark = graph.mark();
      with.expressions.lower(expression, CallSite.Use.DISCARDED);
      graph.rewind(mark);
    }
  }

  void declare(VariableDeclarationExpr declaration) {
    for (VariableDeclarator variable : declaration.getVariables()) {
      int slot = graph.newSlot();
      Graph.Mark mark = graph.mark();
      Operand value =
          variable
              .getInitializer()
              .map(with.expressions::lower)
              .orElseGet(with.expressions::unknown);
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
    graph.declare(new Graph.Variable(variable.getNameAsString(), slot, type, false));
  }

  /** Walks an else-if chain in a loop: generated code has thousands of links. */
  private void lowerIf(IfStmt first) {
    Block after = new Block();
    Statement link = first;
    while (link instanceof IfStmt choice) {
      Block then = new Block();
      Block otherwise = new Block();
      with.conditions.branch(choice.getCondition(), then, otherwise, true);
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
    Block pass = new Block();
    Block again = new Block();
    Block after = new Block();
    graph.loopDepth++;
    graph.jump(testFirst ? test : pass);
    graph.start(test);
    if (condition != null) {
      with.conditions.branch(condition, pass, after, false);
    }
    graph.start(pass);
    with.jumps.within(new Jumps.Exitable(labels, true, after, again, Op.NONE), () -> lower(body));
    graph.start(again);
    updates.forEach(this::evaluate);
    graph.jump(test);
    graph.loopDepth--;
    graph.start(after);
  }

  /** A loop that counts up to a constant runs at least once. */
  private static boolean isCounted(ForStmt loop) {
    return loop.getCompare().orElse(null) instanceof BinaryExpr test
        && (test.getRight().isIntegerLiteralExpr() || Expressions.isConstant(test.getRight()));
  }

  private void lowerForEach(ForEachStmt loop, Set<String> labels) {
    Graph.Mark outside = graph.mark();
    int remaining = graph.newSlot();
    Graph.Mark inside = graph.mark();
    Operand all = with.closures.iterable(loop.getIterable());
    graph.emit(new Op.Copy(remaining, all.slot()));
    graph.rewind(inside);
    Block next = new Block();
    Block pass = new Block();
    Block after = new Block();
    graph.loopDepth++;
    graph.start(next);
    int element = graph.newSlot();
    declare(loop.getVariableDeclarator(), element, () -> all.type().get().element());
    graph.end(new Exit.Next(remaining, element, pass, after));
    graph.start(pass);
    with.jumps.within(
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
    with.jumps.within(
        new Jumps.Exitable(labels, false, after, null, Op.NONE),
        () -> lower(labeled.getStatement(), labels));
    graph.start(after);
  }
}
