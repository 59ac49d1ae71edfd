package io.github.tempaudit.core.ir;

import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.LiteralExpr;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.TextBlockLiteralExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import io.github.tempaudit.core.names.FieldTarget;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Lazy;
import io.github.tempaudit.core.names.Scope;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Lowers expressions. */
final class Expressions {
  private final Lowering lowering;
  private final GraphBuilder graph;

  Expressions(Lowering lowering, GraphBuilder graph) {
    this.lowering = lowering;
    this.graph = graph;
  }

  Operand unknown() {
    return Operand.untyped(graph.emit(Op.Unknown::new));
  }

  Operand lower(Expression expression) {
    return lower(expression, CallSite.Use.KEPT);
  }

  Operand lower(Expression expression, CallSite.Use use) {
    if (expression instanceof NameExpr name) {
      return name(name.getNameAsString(), graph.span(name));
    } else if (expression instanceof MethodCallExpr call) {
      return lowering.calls.method(call, use);
    } else if (expression instanceof LiteralExpr literal) {
      return literal(literal);
    } else if (expression instanceof FieldAccessExpr access) {
      return fieldAccess(access);
    } else if (expression instanceof ObjectCreationExpr creation) {
      return lowering.calls.construct(creation, use);
    } else if (expression instanceof AssignExpr assignment) {
      return assignment(assignment);
    } else if (Conditions.isCondition(expression)) {
      return lowering.conditions.value(expression);
    } else if (expression instanceof BinaryExpr binary) {
      return binary(binary);
    } else if (expression instanceof UnaryExpr unary) {
      return unary(unary);
    } else if (expression instanceof EnclosedExpr enclosed) {
      return lower(enclosed.getInner(), use);
    } else if (expression instanceof CastExpr cast) {
      Operand value = lower(cast.getExpression(), use);
      return new Operand(value.slot(), WrittenTypes.resolve(graph.scope, cast.getType()));
    } else if (expression instanceof ConditionalExpr choice) {
      return conditional(choice);
    } else if (expression instanceof ThisExpr self) {
      return self(self);
    } else if (expression instanceof SuperExpr) {
      return new Operand(Body.THIS, graph.scope.owner()::superclass);
    } else if (expression instanceof MethodReferenceExpr iterable
        && iterable.getIdentifier().equals("iterator")
        && iterable.getScope().isCastExpr()) {
      // The usual way to loop over a stream. JavaParser binds the cast tighter than the reference.
      return lower(iterable.getScope());
    } else if (expression instanceof LambdaExpr || expression instanceof MethodReferenceExpr) {
      return lowering.closures.function(expression, () -> Type.UNKNOWN);
    }
    return lowerOther(expression);
  }

  private Operand lowerOther(Expression expression) {
    if (expression instanceof ArrayAccessExpr access) {
      Operand array = lower(access.getName());
      int index = lower(access.getIndex()).slot();
      int element = graph.emit(slot -> new Op.Element(slot, array.slot(), index));
      return new Operand(element, () -> array.type().get().element());
    } else if (expression instanceof ArrayCreationExpr creation) {
      int array =
          creation
              .getInitializer()
              .map(values -> lower(values).slot())
              .orElseGet(
                  () -> graph.emit(slot -> new Op.Collect(slot, List.of(), graph.span(creation))));
      return new Operand(array, WrittenTypes.resolve(graph.scope, creation.createdType()));
    } else if (expression instanceof ArrayInitializerExpr values) {
      List<Integer> elements = values.getValues().stream().map(v -> lower(v).slot()).toList();
      return Operand.untyped(
          graph.emit(slot -> new Op.Collect(slot, elements, graph.span(values))));
    } else if (expression instanceof SwitchExpr choice) {
      Operand result = unknown();
      lowering.switches.lower(choice, result.slot());
      return result;
    } else if (expression instanceof InstanceOfExpr test) {
      int value = lower(test.getExpression()).slot();
      test.getPattern().ifPresent(pattern -> lowering.patterns.bind(pattern, value));
      Supplier<Type> type = WrittenTypes.resolve(graph.scope, test.getType());
      return typed(graph.emit(slot -> new Op.IsInstance(slot, value, type)), "boolean");
    } else if (expression instanceof ClassExpr literal) {
      String name = WrittenTypes.name(literal.getType()).name();
      int value = graph.emit(slot -> new Op.Text(slot, name, graph.span(literal)));
      Supplier<Type> named = WrittenTypes.resolve(graph.scope, literal.getType());
      return new Operand(value, () -> new Type("java.lang.Class", null, List.of(named.get()), 0));
    }
    return unknown();
  }

  private Operand literal(LiteralExpr literal) {
    if (literal instanceof BooleanLiteralExpr truth) {
      return typed(graph.emit(slot -> new Op.Truth(slot, truth.getValue())), "boolean");
    }
    if (!(literal instanceof LiteralStringValueExpr value)) {
      return Operand.untyped(graph.emit(Op.Null::new));
    }
    if (literal.isStringLiteralExpr()
        || literal.isCharLiteralExpr()
        || literal.isTextBlockLiteralExpr()) {
      String text = unescape(value);
      int result = graph.emit(slot -> new Op.Text(slot, text, graph.span(literal)));
      return typed(result, literal.isCharLiteralExpr() ? "char" : Type.STRING.name());
    }
    String type =
        literal.isIntegerLiteralExpr() ? "int" : literal.isLongLiteralExpr() ? "long" : "double";
    return typed(graph.emit(slot -> new Op.Numeral(slot, value.getValue())), type);
  }

  private static String unescape(LiteralStringValueExpr literal) {
    String raw =
        literal instanceof TextBlockLiteralExpr block ? block.stripIndent() : literal.getValue();
    try {
      return raw.translateEscapes();
    } catch (IllegalArgumentException notAnEscape) {
      return raw;
    }
  }

  private static Operand typed(int slot, String typeName) {
    return new Operand(slot, () -> Type.named(typeName));
  }

  private Operand self(ThisExpr self) {
    Optional<TypeName> outer = self.getTypeName().map(name -> TypeName.of(name.asString()));
    Scope scope = graph.scope;
    if (outer.isPresent()) {
      return new Operand(Body.THIS, () -> scope.type(outer.get()));
    }
    return graph.localClassMethods.isEmpty()
        ? new Operand(Body.THIS, scope.owner()::type)
        : Operand.untyped(Body.SELF);
  }

  Operand name(String name, Span span) {
    GraphBuilder.Variable variable = graph.variable(name);
    if (variable != null) {
      return new Operand(variable.slot(), variable.type());
    }
    return load(Body.THIS, ownField(name, span));
  }

  private FieldSite ownField(String name, Span span) {
    Scope scope = graph.scope;
    Supplier<FieldTarget> target =
        new Lazy<>(
            () ->
                Objects.requireNonNullElse(
                    scope.field(name), new FieldTarget(Type.UNKNOWN, name, null, Type.UNKNOWN)));
    return new FieldSite(name, target, span);
  }

  private FieldSite fieldOf(Operand object, FieldAccessExpr access) {
    return fieldOf(object, access.getNameAsString(), graph.span(access));
  }

  FieldSite fieldOf(Operand object, String name, Span span) {
    Hierarchy hierarchy = graph.scope.hierarchy();
    return new FieldSite(name, new Lazy<>(() -> hierarchy.field(object.type().get(), name)), span);
  }

  Operand load(int object, FieldSite field) {
    int result = graph.emit(slot -> new Op.Load(slot, object, field));
    return new Operand(result, () -> field.target().get().type());
  }

  private Operand fieldAccess(FieldAccessExpr access) {
    Operand object = receiver(access.getScope());
    return object.slot() == Body.SELF
        ? name(access.getNameAsString(), graph.span(access))
        : load(object.slot(), fieldOf(object, access));
  }

  /** What stands before a dot: a value, or the name of a type. */
  Operand receiver(Expression scope) {
    List<String> segments = new ArrayList<>();
    Expression head = scope;
    while (head instanceof FieldAccessExpr access) {
      segments.add(0, access.getNameAsString());
      head = access.getScope();
    }
    if (head instanceof NameExpr name) {
      segments.add(0, name.getNameAsString());
      if (namesType(segments)) {
        Scope names = graph.scope;
        TypeName written = TypeName.of(String.join(".", segments));
        return Operand.ofType(new Lazy<>(() -> names.type(written)));
      }
    }
    return lower(scope);
  }

  /**
   * Whether a dotted name is a type. If no declaration tells, Java's naming conventions decide:
   * packages are in lower case, and constants have no lower-case letter.
   */
  boolean namesType(List<String> segments) {
    String first = segments.get(0);
    if (graph.variable(first) != null || graph.scope.field(first) != null) {
      return false;
    }
    String last = segments.get(segments.size() - 1);
    if (segments.size() == 1) {
      return looksLikeType(last) || graph.scope.knowsType(last);
    }
    String before = segments.get(segments.size() - 2);
    return looksLikeType(last)
        || (Character.isUpperCase(last.charAt(0)) && Character.isLowerCase(before.charAt(0)));
  }

  private static boolean looksLikeType(String name) {
    return Character.isUpperCase(name.charAt(0)) && name.chars().anyMatch(Character::isLowerCase);
  }

  private Operand assignment(AssignExpr assignment) {
    Expression target = assignment.getTarget();
    Span span = graph.span(assignment);
    Operand value =
        switch (assignment.getOperator()) {
          case ASSIGN -> lower(assignment.getValue());
          case PLUS -> concat(lower(target), lower(assignment.getValue()), span);
          default -> mix(lower(target), lower(assignment.getValue()));
        };
    return assign(target, value, span);
  }

  private Operand assign(Expression target, Operand value, Span span) {
    if (target instanceof NameExpr name) {
      return assign(name.getNameAsString(), value, span);
    } else if (target instanceof FieldAccessExpr access) {
      Operand object = receiver(access.getScope());
      if (object.slot() == Body.SELF) {
        return assign(access.getNameAsString(), value, span);
      }
      graph.emit(new Op.Store(object.slot(), fieldOf(object, access), value.slot(), span));
      lowering.conditions.assigned(access.getNameAsString());
    } else if (target instanceof ArrayAccessExpr access) {
      Operand array = lower(access.getName());
      int index = lower(access.getIndex()).slot();
      graph.emit(new Op.Insert(array.slot(), value.slot(), Home.NOWHERE, span, index));
    }
    return value;
  }

  private Operand assign(String name, Operand value, Span span) {
    lowering.conditions.assigned(name);
    GraphBuilder.Variable variable = graph.variable(name);
    if (variable == null) {
      graph.emit(new Op.Store(Body.THIS, ownField(name, span), value.slot(), span));
      return value;
    }
    if (lowering.closures.isCaptured(variable)) {
      graph.emit(new Op.Recapture(name, value.slot()));
    }
    graph.emit(new Op.Copy(variable.slot(), value.slot()));
    return new Operand(variable.slot(), variable.type());
  }

  private Operand binary(BinaryExpr binary) {
    GraphBuilder.Mark mark = graph.mark();
    Operand left = lower(binary.getLeft());
    Operand right = lower(binary.getRight());
    Operand value =
        switch (binary.getOperator()) {
          case PLUS -> concat(left, right, graph.span(binary));
          case LESS, LESS_EQUALS, GREATER, GREATER_EQUALS ->
              typed(mix(left, right).slot(), "boolean");
          case BINARY_OR ->
              isConstant(binary.getRight())
                  ? flagSet(left, right, graph.span(binary))
                  : mix(left, right);
          default -> mix(left, right);
        };
    // The result's slot is taken last, so that all the links of a chain share one.
    graph.rewind(mark);
    return new Operand(graph.emit(slot -> new Op.Copy(slot, value.slot())), value.type());
  }

  private Operand concat(Operand left, Operand right, Span span) {
    int result = graph.emit(slot -> new Op.Concat(slot, left.slot(), right.slot(), span));
    Supplier<Type> type =
        new Lazy<>(() -> right.type().get().equals(Type.STRING) ? Type.STRING : left.type().get());
    return new Operand(result, type);
  }

  /** Whether it is a name that is spelled as constants are. */
  static boolean isConstant(Expression expression) {
    return (expression.isNameExpr() || expression.isFieldAccessExpr())
        && ((NodeWithSimpleName<?>) expression)
            .getNameAsString()
            .chars()
            .noneMatch(Character::isLowerCase);
  }

  /** Lowers {@code a | CONSTANT} to an array of both sides, so that each flag can still be seen. */
  private Operand flagSet(Operand left, Operand right, Span span) {
    return new Operand(
        graph.emit(slot -> new Op.Collect(slot, List.of(left.slot(), right.slot()), span)),
        left.type());
  }

  private Operand mix(Operand... operands) {
    List<Integer> slots = Stream.of(operands).map(Operand::slot).toList();
    return new Operand(graph.emit(slot -> new Op.Mix(slot, slots)), operands[0].type());
  }

  private Operand unary(UnaryExpr unary) {
    if (Conditions.isMinusOne(unary)) {
      return typed(graph.emit(slot -> new Op.Numeral(slot, "-1")), "int");
    }
    Operand value = mix(lower(unary.getExpression()));
    return switch (unary.getOperator()) {
      case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT ->
          assign(unary.getExpression(), value, graph.span(unary));
      default -> value;
    };
  }

  private Operand conditional(ConditionalExpr choice) {
    int result = unknown().slot();
    Block then = new Block();
    Block otherwise = new Block();
    Block after = new Block();
    lowering.conditions.branch(choice.getCondition(), then, otherwise, true);
    Supplier<Type> first = arm(then, () -> lower(choice.getThenExpr()), result, after);
    Supplier<Type> second = arm(otherwise, () -> lower(choice.getElseExpr()), result, after);
    graph.start(after);
    return new Operand(
        result, new Lazy<>(() -> first.get().isUnknown() ? second.get() : first.get()));
  }

  /** Lowers one side of a choice into the result, and returns its type. */
  Supplier<Type> arm(Block block, Supplier<Operand> expression, int result, Block after) {
    GraphBuilder.Mark mark = graph.mark();
    graph.start(block);
    Operand value = expression.get();
    graph.emit(new Op.Copy(result, value.slot()));
    graph.jump(after);
    graph.rewind(mark);
    return value.type();
  }
}
