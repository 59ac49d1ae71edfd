package io.github.tempaudit.core.ir;

import com.github.javaparser.ast.expr.Expression;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Scope;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.syntax.GeneratedCode;
import io.github.tempaudit.core.syntax.GeneratedCode.Term;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lowers the code that the compiler or Lombok writes to the same operations as written code. */
final class GeneratedBodies {
  private final ProjectMethod method;
  private final GraphBuilder graph;
  private final Lowering lowering;
  private final @Nullable Expression initializer;

  GeneratedBodies(ProjectMethod method, GraphBuilder graph, @Nullable Expression initializer) {
    this.method = method;
    this.graph = graph;
    this.lowering = new Lowering(graph);
    this.initializer = initializer;
  }

  Body body(GeneratedCode code) {
    if (initializer != null) {
      lowering.conditions.prepare(initializer);
    }
    int result = Op.NONE;
    for (Term statement : code.statements()) {
      if (statement instanceof GeneratedCode.Return exit) {
        result = lower(exit.value(), CallSite.Use.RETURNED).slot();
      } else {
        GraphBuilder.Mark mark = graph.mark();
        lower(statement, CallSite.Use.DISCARDED);
        graph.rewind(mark);
      }
    }
    graph.end(new Exit.Return(result, method.span()));
    return graph.build();
  }

  private Operand lower(Term term) {
    return lower(term, CallSite.Use.KEPT);
  }

  private List<Operand> lower(List<Term> terms) {
    return terms.stream().map(this::lower).toList();
  }

  private Operand lower(Term term, CallSite.Use use) {
    Scope scope = graph.scope;
    if (term instanceof GeneratedCode.This) {
      return new Operand(Body.THIS, method.owner()::type);
    } else if (term instanceof GeneratedCode.Parameter parameter) {
      int slot = Body.FIRST_PARAMETER + parameter.index();
      return new Operand(slot, () -> method.signature().parameters().get(parameter.index()));
    } else if (term instanceof GeneratedCode.Static named) {
      return Operand.ofType(() -> scope.type(named.type()));
    } else if (term instanceof GeneratedCode.Read read) {
      Operand object = lower(read.object());
      return lowering.expressions.load(
          object.slot(), lowering.expressions.fieldOf(object, read.field(), read.span()));
    } else if (term instanceof GeneratedCode.Write write) {
      Operand value = lower(write.value());
      FieldSite field =
          lowering.expressions.fieldOf(lower(GeneratedCode.THIS), write.field(), write.span());
      graph.emit(new Op.Store(Body.THIS, field, value.slot(), write.span()));
      return value;
    } else if (term instanceof GeneratedCode.Call call) {
      return lowering.calls.on(
          lower(call.receiver()),
          CallSite.Kind.METHOD,
          call.name(),
          lower(call.arguments()),
          use,
          call.span());
    } else if (term instanceof GeneratedCode.SuperCall call) {
      Operand self = new Operand(Body.THIS, method.owner()::superclass);
      return lowering.calls.on(
          self, CallSite.Kind.EXACT, call.name(), lower(call.operands()), use, call.span());
    } else if (term instanceof GeneratedCode.New creation) {
      Operand type = Operand.ofType(() -> scope.type(creation.type()));
      return lowering.calls.on(
          type,
          CallSite.Kind.NEW,
          Target.CONSTRUCTOR,
          lower(creation.operands()),
          use,
          creation.span());
    } else if (term instanceof GeneratedCode.Choice choice) {
      return choice(choice);
    } else if (term instanceof GeneratedCode.IfNull test) {
      return ifNull(test);
    } else if (term instanceof GeneratedCode.Initializer && initializer != null) {
      return lowering.expressions.lower(initializer, use);
    }
    return Operand.untyped(plainValue(term));
  }

  private int plainValue(Term term) {
    if (term instanceof GeneratedCode.Truth truth) {
      return graph.emit(slot -> new Op.Truth(slot, truth.value()));
    } else if (term instanceof GeneratedCode.Array array) {
      List<Integer> elements = lower(array.operands()).stream().map(Operand::slot).toList();
      return graph.emit(slot -> new Op.Collect(slot, elements));
    } else if (term instanceof GeneratedCode.Element element) {
      int array = lower(element.array()).slot();
      int index = lowering.expressions.unknown().slot();
      return graph.emit(slot -> new Op.Element(slot, array, index));
    }
    // What is left is an initializer that does not parse, which has been reported as a gap.
    return lowering.expressions.unknown().slot();
  }

  private Operand choice(GeneratedCode.Choice choice) {
    int result = lowering.expressions.unknown().slot();
    Block then = new Block();
    Block otherwise = new Block();
    Block after = new Block();
    graph.end(new Exit.Branch(lower(choice.condition()).slot(), Op.NONE, then, otherwise));
    Supplier<Type> type =
        lowering.expressions.arm(then, () -> lower(choice.ifTrue()), result, after);
    lowering.expressions.arm(otherwise, () -> lower(choice.ifFalse()), result, after);
    graph.start(after);
    return new Operand(result, type);
  }

  private Operand ifNull(GeneratedCode.IfNull test) {
    Operand value = lower(test.value());
    Block then = new Block();
    Block after = new Block();
    graph.end(new Exit.NullBranch(value.slot(), Op.NONE, then, after));
    graph.start(then);
    lower(test.then(), CallSite.Use.DISCARDED);
    graph.start(after);
    return value;
  }
}
