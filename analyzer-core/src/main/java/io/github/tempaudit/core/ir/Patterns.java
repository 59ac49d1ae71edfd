package io.github.tempaudit.core.ir;

import com.github.javaparser.ast.expr.PatternExpr;
import com.github.javaparser.ast.expr.RecordPatternExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.syntax.InferredTypes;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Lowers patterns. A record pattern takes its value apart by calling the accessors. */
final class Patterns {
  private final Lowering lowering;
  private final GraphBuilder graph;

  Patterns(Lowering lowering, GraphBuilder graph) {
    this.lowering = lowering;
    this.graph = graph;
  }

  /** Sets aside a slot for the whole body. Patterns that share a name share the last such slot. */
  void declare(TypePatternExpr pattern) {
    graph.declare(
        new GraphBuilder.Variable(pattern.getNameAsString(), graph.newSlot(), typeOf(pattern)));
  }

  /** The slot that tells whether a value has the pattern's type. */
  int test(PatternExpr pattern, int value) {
    Supplier<Type> type = WrittenTypes.resolve(graph.scope, pattern.getType());
    return graph.emit(slot -> new Op.IsInstance(slot, value, type));
  }

  /** Gives the pattern's variables their parts of a value that matches. */
  void bind(PatternExpr pattern, int value) {
    if (pattern instanceof TypePatternExpr typed) {
      GraphBuilder.Variable variable = graph.variable(typed.getNameAsString());
      graph.emit(new Op.Copy(Objects.requireNonNull(variable).slot(), value));
      enter(typed);
    } else if (pattern instanceof RecordPatternExpr whole) {
      bindComponents(whole, value);
    }
  }

  /**
   * Gives the pattern's variables the types that they have in it, since patterns that share a name
   * share a slot.
   */
  void enter(PatternExpr pattern) {
    pattern.walk(
        TypePatternExpr.class, typed -> graph.retype(typed.getNameAsString(), typeOf(typed)));
  }

  private void bindComponents(RecordPatternExpr pattern, int value) {
    Supplier<Type> type = WrittenTypes.resolve(graph.scope, pattern.getType());
    List<ProjectField> components = components(pattern);
    if (components.isEmpty()) {
      graph.emit(new Op.Forget(value, graph.span(pattern)));
      pattern.walk(
          TypePatternExpr.class, typed -> bind(typed, lowering.expressions.unknown().slot()));
    }
    for (int i = 0; i < components.size(); i++) {
      if (pattern.getPatternList().get(i) instanceof PatternExpr part) {
        Operand component =
            lowering.calls.on(
                new Operand(value, type),
                CallSite.Kind.METHOD,
                components.get(i).name(),
                List.of(),
                CallSite.Use.KEPT,
                graph.span(part));
        bind(part, component.slot());
      }
    }
  }

  /** Empty if the record is not in the scanned tree. */
  private List<ProjectField> components(RecordPatternExpr pattern) {
    ProjectType type = WrittenTypes.resolve(graph.scope, pattern.getType()).get().declared();
    int count = pattern.getPatternList().size();
    return type != null && type.components().size() == count
        ? type.fields().subList(0, count)
        : List.of();
  }

  private Supplier<Type> typeOf(TypePatternExpr pattern) {
    if (InferredTypes.isInferred(pattern.getType())
        && pattern.getParentNode().orElse(null) instanceof RecordPatternExpr whole) {
      List<ProjectField> components = components(whole);
      return components.isEmpty()
          ? () -> Type.UNKNOWN
          : components.get(whole.getPatternList().indexOf(pattern))::type;
    }
    return WrittenTypes.resolve(graph.scope, pattern.getType());
  }
}
