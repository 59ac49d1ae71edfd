package io.github.tempaudit.core.ir;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Lazy;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Scope;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lowers calls of methods and constructors. */
final class Calls {
  private final Lowering lowering;
  private final GraphBuilder graph;

  Calls(Lowering lowering, GraphBuilder graph) {
    this.lowering = lowering;
    this.graph = graph;
  }

  Operand method(MethodCallExpr call, CallSite.Use use) {
    String name = call.getNameAsString();
    Span span = graph.span(call);
    if (call.getScope().isPresent()) {
      Expression scope = call.getScope().get();
      Operand receiver = lowering.expressions.receiver(scope);
      List<Operand> arguments = arguments(call.getArguments(), receiver);
      if (scope.isSuperExpr() && !graph.localClassMethods.isEmpty()) {
        return on(lowering.expressions.unknown(), CallSite.Kind.METHOD, name, arguments, use, span);
      }
      CallSite.Kind kind = scope.isSuperExpr() ? CallSite.Kind.EXACT : CallSite.Kind.METHOD;
      return on(receiver, kind, name, arguments, use, span);
    }
    Operand self = Operand.untyped(graph.localClassMethods.contains(name) ? Body.SELF : Body.THIS);
    List<Operand> arguments = arguments(call.getArguments(), self);
    if (self.slot() == Body.SELF) {
      return on(self, CallSite.Kind.METHOD, name, arguments, use, span);
    }
    Scope names = graph.scope;
    return emit(
        self, CallSite.Kind.METHOD, name, types -> names.method(name, types), arguments, use, span);
  }

  Operand construct(ObjectCreationExpr creation, CallSite.Use use) {
    Operand type = constructed(creation);
    List<Operand> arguments = arguments(creation.getArguments(), type);
    GraphBuilder.Variable local =
        graph.variable(Closures.localClassVariable(creation.getType().getNameAsString()));
    Span span = graph.span(creation);
    if (local != null) {
      // All instances of a local class are one closure, whose constructor is a method.
      Operand instance = Operand.untyped(local.slot());
      if (!arguments.isEmpty()) {
        on(
            instance,
            CallSite.Kind.METHOD,
            creation.getType().getNameAsString(),
            arguments,
            CallSite.Use.DISCARDED,
            span);
      }
      return instance;
    }
    Operand created = on(type, CallSite.Kind.NEW, Target.CONSTRUCTOR, arguments, use, span);
    return creation
        .getAnonymousClassBody()
        .map(
            members ->
                new Operand(lowering.closures.instance(members, created.slot(), span), type.type()))
        .orElse(created);
  }

  /** The type after {@code new}, with the enclosing instance if one is given. */
  private Operand constructed(ObjectCreationExpr creation) {
    Supplier<Type> written = WrittenTypes.resolve(graph.scope, creation.getType());
    if (creation.getScope().isEmpty()) {
      return Operand.ofType(written);
    }
    Operand outer = lowering.expressions.lower(creation.getScope().get());
    TypeName inner = WrittenTypes.name(creation.getType());
    return new Operand(
        outer.slot(),
        new Lazy<>(
            () -> {
              ProjectType declared = outer.type().get().declared();
              return declared == null ? written.get() : declared.scope().type(inner);
            }));
  }

  void chainConstructor(ExplicitConstructorInvocationStmt call) {
    ProjectType owner = graph.scope.owner();
    Operand self = new Operand(Body.THIS, call.isThis() ? owner::type : owner::superclass);
    List<Operand> arguments = arguments(call.getArguments(), self);
    Span span = graph.span(call);
    on(self, CallSite.Kind.EXACT, Target.CONSTRUCTOR, arguments, CallSite.Use.DISCARDED, span);
  }

  /** A call that the compiler or Lombok writes, such as a resource's {@code close}. */
  void implicit(Operand receiver, String name, Span span) {
    on(receiver, CallSite.Kind.METHOD, name, List.of(), CallSite.Use.DISCARDED, span);
  }

  Operand on(
      Operand receiver,
      CallSite.Kind kind,
      String name,
      List<Operand> arguments,
      CallSite.Use use,
      Span span) {
    Hierarchy hierarchy = graph.scope.hierarchy();
    return emit(
        receiver,
        kind,
        name,
        types -> hierarchy.method(receiver.type().get(), name, types),
        arguments,
        use,
        span);
  }

  private Operand emit(
      Operand receiver,
      CallSite.Kind kind,
      String name,
      Function<List<Supplier<Type>>, Target> resolve,
      List<Operand> arguments,
      CallSite.Use use,
      Span span) {
    List<Supplier<Type>> types = arguments.stream().map(Operand::type).toList();
    Supplier<Target> target = new Lazy<>(() -> resolve.apply(types));
    CallSite site =
        new CallSite(
            kind,
            name,
            target,
            types,
            use,
            Home.NOWHERE,
            graph.expectedException,
            graph.cleanupDepth > 0,
            span);
    List<Integer> slots = arguments.stream().map(Operand::slot).toList();
    int result = graph.emit(slot -> new Op.Call(slot, receiver.slot(), slots, site));
    Hierarchy hierarchy = graph.scope.hierarchy();
    return new Operand(result, new Lazy<>(() -> hierarchy.resultOf(target.get())));
  }

  /** A function passed to a collection or a stream is taken to receive its elements. */
  private List<Operand> arguments(List<Expression> arguments, Operand receiver) {
    List<Operand> lowered = new ArrayList<>();
    for (Expression argument : arguments) {
      lowered.add(
          argument.isLambdaExpr() || argument.isMethodReferenceExpr()
              ? lowering.closures.function(argument, () -> receiver.type().get().element())
              : lowering.expressions.lower(argument));
    }
    return lowered;
  }
}
