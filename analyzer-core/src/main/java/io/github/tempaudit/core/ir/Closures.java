package io.github.tempaudit.core.ir;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.InferredTypes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Lowers lambdas, method references, and anonymous and local classes, each to its own bodies. */
final class Closures {
  private final Lowering lowering;
  private final GraphBuilder graph;
  private final Set<Integer> capturedSlots = new HashSet<>();

  Closures(Lowering lowering, GraphBuilder graph) {
    this.lowering = lowering;
    this.graph = graph;
  }

  /** The name of the hidden variable that holds a local class's closure. */
  static String localClassVariable(String simpleName) {
    return "class " + simpleName;
  }

  /**
   * Whether this body captures the variable. One that is also assigned must be a field of an
   * anonymous or local class, since Java captures only locals that are effectively final.
   */
  boolean isCaptured(GraphBuilder.Variable variable) {
    return capturedSlots.contains(variable.slot());
  }

  Operand function(Expression function, Supplier<Type> parameterType) {
    return Operand.untyped(
        function instanceof LambdaExpr lambda
            ? lambda(lambda, parameterType)
            : reference(function.asMethodReferenceExpr(), parameterType));
  }

  private int lambda(LambdaExpr lambda, Supplier<Type> parameterType) {
    List<GraphBuilder.Variable> captured = captured(List.of(lambda));
    Lowering inner =
        inner(lambda.getParameters(), parameterType, captured, graph.localClassMethods);
    Body body =
        lambda
            .getExpressionBody()
            .map(inner::body)
            .orElseGet(() -> inner.body(lambda.getBody(), () -> {}));
    return capture(Code.lambda(body, names(captured)), captured, Op.NONE, graph.span(lambda));
  }

  void declareLocalType(TypeDeclaration<?> declaration) {
    if (graph.scope.localType(declaration.getNameAsString()) != null) {
      return; // A local record or enum is a project type, with members of its own.
    }
    int slot = graph.newSlot();
    graph.emit(
        new Op.Copy(slot, instance(declaration.getMembers(), Op.NONE, graph.span(declaration))));
    String name = localClassVariable(declaration.getNameAsString());
    graph.declare(new GraphBuilder.Variable(name, slot, () -> Type.UNKNOWN));
  }

  /**
   * Lowers an anonymous or local class to a closure, and returns its slot. The class's fields
   * become variables that its methods capture.
   */
  int instance(List<BodyDeclaration<?>> members, int base, Span span) {
    int result = graph.newSlot();
    GraphBuilder.Mark mark = graph.mark();
    Set<String> names = new HashSet<>(Set.of(Target.CONSTRUCTOR));
    for (BodyDeclaration<?> member : members) {
      if (member instanceof FieldDeclaration field) {
        field.getVariables().forEach(variable -> declareField(variable, field.isFinal()));
      } else if (member instanceof InitializerDeclaration initializer) {
        lowering.statements.lower(initializer.getBody());
      } else if (member instanceof MethodDeclaration method) {
        names.add(method.getNameAsString());
      } else if (member instanceof TypeDeclaration<?> nested) {
        declareLocalType(nested);
      }
    }
    List<GraphBuilder.Variable> captured = captured(members);
    List<Map.Entry<String, Body>> methods = new ArrayList<>();
    for (BodyDeclaration<?> member : members) {
      if (member instanceof CallableDeclaration<?> callable) {
        Optional<BlockStmt> code =
            callable instanceof MethodDeclaration method
                ? method.getBody()
                : Optional.of(callable.asConstructorDeclaration().getBody());
        if (code.isPresent()) {
          Lowering inner = inner(callable.getParameters(), () -> Type.UNKNOWN, captured, names);
          methods.add(Map.entry(callable.getNameAsString(), inner.body(code.get(), () -> {})));
        }
      }
    }
    graph.emit(
        new Op.Copy(result, capture(Code.methods(methods, names(captured)), captured, base, span)));
    graph.rewind(mark);
    return result;
  }

  /**
   * A literal in a field that is not final is left unknown, since any method may have changed it.
   */
  private void declareField(VariableDeclarator field, boolean isFinal) {
    int slot = lowering.expressions.unknown().slot();
    field
        .getInitializer()
        .filter(value -> isFinal || !value.isLiteralExpr())
        .ifPresent(
            value -> graph.emit(new Op.Copy(slot, lowering.expressions.lower(value).slot())));
    Supplier<Type> type = WrittenTypes.resolve(graph.scope, field.getType());
    graph.declare(new GraphBuilder.Variable(field.getNameAsString(), slot, type));
  }

  private List<GraphBuilder.Variable> captured(List<? extends Node> code) {
    Map<String, GraphBuilder.Variable> captured = new LinkedHashMap<>();
    for (Node node : code) {
      for (String name : graph.closureNames.in(node, graph.declared())) {
        GraphBuilder.Variable variable = graph.variable(name);
        if (variable != null) {
          captured.putIfAbsent(name, variable);
        }
      }
    }
    return List.copyOf(captured.values());
  }

  private Lowering inner(
      List<Parameter> parameters,
      Supplier<Type> inferred,
      List<GraphBuilder.Variable> captured,
      Set<String> localClassMethods) {
    GraphBuilder inner = new GraphBuilder(graph.member, graph.scope, graph.parsed);
    inner.localClassMethods = localClassMethods;
    inner.closureNames = graph.closureNames;
    for (Parameter parameter : parameters) {
      Supplier<Type> type =
          !InferredTypes.isInferred(parameter.getType())
              ? WrittenTypes.resolve(graph.scope, parameter.getType())
              : parameters.size() == 1 ? inferred : () -> Type.UNKNOWN;
      inner.addParameter(parameter.getNameAsString(), type);
    }
    Lowering ofClosure = new Lowering(inner);
    for (GraphBuilder.Variable variable : captured) {
      int slot = inner.newSlot();
      if (inner.variable(variable.name()) == null) {
        inner.declare(new GraphBuilder.Variable(variable.name(), slot, variable.type()));
        ofClosure.closures.capturedSlots.add(slot);
      }
    }
    return ofClosure;
  }

  private static List<String> names(List<GraphBuilder.Variable> captured) {
    return captured.stream().map(GraphBuilder.Variable::name).toList();
  }

  private int capture(Code code, List<GraphBuilder.Variable> captured, int base, Span span) {
    List<Integer> slots = captured.stream().map(GraphBuilder.Variable::slot).toList();
    return graph.emit(slot -> new Op.Capture(slot, code, slots, base, span));
  }

  /** What a for-each loop goes through. {@code stream::iterator} stands for the stream. */
  Operand iterable(Expression value) {
    Expression inner = value instanceof CastExpr cast ? cast.getExpression() : value;
    return inner instanceof MethodReferenceExpr reference
            && reference.getIdentifier().equals("iterator")
        ? qualifier(reference.getScope())
        : lowering.expressions.lower(value);
  }

  private int reference(MethodReferenceExpr reference, Supplier<Type> parameterType) {
    Operand qualifier = qualifier(reference.getScope());
    MethodReference call =
        new MethodReference(
            graph, qualifier, reference.getIdentifier(), parameterType, graph.span(reference));
    List<Integer> captured = qualifier.slot() == Op.NONE ? List.of() : List.of(qualifier.slot());
    Code code = Code.reference(call::body, !captured.isEmpty());
    return graph.emit(slot -> new Op.Capture(slot, code, captured, Op.NONE, graph.span(reference)));
  }

  /** JavaParser reads the {@code a.b} of {@code a.b::c} as a type, whatever it is. */
  private Operand qualifier(Expression scope) {
    if (!(scope instanceof TypeExpr written)) {
      return lowering.expressions.receiver(scope);
    }
    List<String> segments = List.of(WrittenTypes.name(written.getType()).name().split("\\.", -1));
    if (!written.getType().isClassOrInterfaceType() || lowering.expressions.namesType(segments)) {
      return Operand.ofType(WrittenTypes.resolve(graph.scope, written.getType()));
    }
    return segments.size() == 1
        ? lowering.expressions.name(segments.get(0), graph.span(scope))
        : lowering.expressions.unknown();
  }
}
