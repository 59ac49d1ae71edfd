package io.github.tempaudit.core.ir;

import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Signature;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Writes out a method reference as the lambda it stands for.
 *
 * @param qualifier what stands before the {@code ::}; a value is the closure's one capture
 */
record MethodReference(
    GraphBuilder outer, Operand qualifier, String name, Supplier<Type> parameterType, Span span) {

  Body body(int arity) {
    GraphBuilder graph = new GraphBuilder(outer.member, outer.scope, outer.parsed);
    List<Operand> arguments = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      Supplier<Type> type = arity == 1 ? parameterType : () -> Type.UNKNOWN;
      graph.addParameter("argument " + i, type);
      arguments.add(new Operand(Body.FIRST_PARAMETER + i, type));
    }
    Operand receiver = qualifier;
    if (qualifier.slot() != Op.NONE) {
      int captured = graph.newSlot();
      receiver = new Operand(captured, qualifier.type());
    } else if (takesReceiverFirst(arguments)) {
      receiver = new Operand(arguments.remove(0).slot(), qualifier.type());
    }
    boolean constructs = name.equals("new");
    Operand result =
        new Lowering(graph)
            .calls.on(
                receiver,
                constructs ? CallSite.Kind.NEW : CallSite.Kind.METHOD,
                constructs ? Target.CONSTRUCTOR : name,
                arguments,
                CallSite.Use.RETURNED,
                span);
    graph.end(new Exit.Return(result.slot(), span));
    return graph.build();
  }

  /**
   * Whether {@code Type::name} calls an instance method on its first argument. For a type that
   * cannot be seen, only a getter or {@code close} is taken to.
   */
  private boolean takesReceiverFirst(List<Operand> arguments) {
    if (arguments.isEmpty() || name.equals("new")) {
      return false;
    }
    List<Supplier<Type>> rest = arguments.stream().skip(1).map(Operand::type).toList();
    Type owner = qualifier.type().get();
    Hierarchy hierarchy = outer.scope.hierarchy();
    Signature unbound = hierarchy.method(owner, name, rest).signature();
    if (unbound != null) {
      return !unbound.isStatic();
    }
    return !hierarchy.isKnown(owner)
        && rest.isEmpty()
        && (name.startsWith("get") || name.equals("close"));
  }
}
