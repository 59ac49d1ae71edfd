package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithArguments;
import com.github.javaparser.ast.stmt.AssertStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Variable;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a path through variables, fields, calls and returns, without regard to order. It errs
 * towards "unseen", which makes a fix unsafe.
 */
final class Travels {
  private static final int MAX_MEMBERS = 24;

  /**
   * Where the search is.
   *
   * @param caller the place that called this code, if the search came down from there
   * @param stream whether the value is a stream on the path, which matters only if it is kept
   */
  private record Place(Code code, Expression value, @Nullable Place caller, boolean stream) {
    Place at(Expression other) {
      return new Place(code, other, caller, stream);
    }
  }

  private record Visit(Span value, @Nullable Span call, boolean stream) {}

  private final Code home;
  private final Set<Visit> visited = new HashSet<>();
  private final Set<Member> members = new HashSet<>();
  private final Set<Use> uses = EnumSet.noneOf(Use.class);
  private @Nullable String unseen;
  private boolean returned;
  private boolean kept;
  private boolean captured;

  Travels(Code home) {
    this.home = home;
  }

  Fate from(Expression path) {
    follow(new Place(home, path, null, false));
    return new Fate(uses, unseen, returned, kept, captured);
  }

  private void follow(Place place) {
    Code code = place.code;
    Span call = place.caller == null ? null : place.caller.code.span(place.caller.value);
    if (!visited.add(new Visit(code.span(place.value), call, place.stream))) {
      return;
    }
    Node parent = Syntax.parent(place.value);
    if (place.value.getParentNode().isEmpty() && code.member() instanceof ProjectField field) {
      intoField(place, field);
    } else if (parent instanceof VariableDeclarator) {
      into(place, parent);
    } else if (parent instanceof AssignExpr assignment) {
      into(place, assignment.getTarget());
      follow(place.at(assignment));
    } else if (parent instanceof ForEachStmt loop) {
      into(place, loop.getVariableDeclarator());
    } else if (parent instanceof MethodCallExpr || parent instanceof ObjectCreationExpr) {
      intoCall(place, (Expression) parent);
    } else if (parent instanceof ReturnStmt && !Syntax.isDeferred(parent)) {
      out(place);
    } else if (passesOn(parent)) {
      follow(place.at((Expression) parent));
    } else if (parent instanceof MethodReferenceExpr reference) {
      captured = true;
      if (!place.stream && !reference.getIdentifier().equals("delete")) {
        lose(code.text(reference));
      }
    } else if (!drops(parent, place)) {
      keep(place);
      lose("code that was not followed");
    }
  }

  /** What a constructor keeps lives as long as the new object, which is followed like a stream. */
  private void keep(Place place) {
    Place call = place.caller;
    if (call != null && call.value.isObjectCreationExpr()) {
      captured = true;
      follow(new Place(call.code, call.value, call.caller, true));
    } else {
      kept = true;
    }
  }

  private static boolean passesOn(Node node) {
    return node instanceof EnclosedExpr
        || node instanceof CastExpr
        || node instanceof ConditionalExpr
        || node instanceof ArrayInitializerExpr
        || node instanceof ArrayCreationExpr
        || node instanceof ArrayAccessExpr
        || (node instanceof BinaryExpr sum && sum.getOperator() == BinaryExpr.Operator.PLUS);
  }

  private static boolean drops(Node node, Place place) {
    return (node instanceof ExpressionStmt
            && (!(Syntax.parent(node) instanceof LambdaExpr) || writes(place)))
        || node instanceof BinaryExpr
        || node instanceof FieldAccessExpr
        || node instanceof TryStmt
        || node instanceof AssertStmt;
  }

  /** As a lambda's body, such a call is there for its effect. */
  private static boolean writes(Place place) {
    return place.code.calls(place.value, Jdk.FILES, "write", "writeString");
  }

  private void into(Place place, Node target) {
    Variable variable = place.code.variable(target).orElse(null);
    if (variable != null && variable.field() != null) {
      intoField(place, variable.field());
    } else if (variable == null || variable.declaredAt() < 0 || target instanceof FieldAccessExpr) {
      keep(place);
      lose(place.code.text(target));
    } else {
      for (Expression read : place.code.reads(variable)) {
        captured |=
            Syntax.ancestors(read)
                .anyMatch(node -> Syntax.defers(node) && !place.code.contains(node, target));
        follow(place.at(read));
      }
    }
  }

  private void intoField(Place place, ProjectField field) {
    keep(place);
    if (place.stream) {
      return;
    } else if (field.isExported() || field.hasImplicitGetter()) {
      lose("the users of the field " + field.name());
    }
    Variable variable = new Variable(field.name(), field.type(), -1, null, field);
    inUsersOf(field, code -> code.reads(variable));
  }

  private void out(Place place) {
    if (place.caller != null) {
      follow(new Place(place.caller.code, place.caller.value, place.caller.caller, place.stream));
      return;
    } else if (place.stream) {
      kept = true;
      return;
    }
    Member method = place.code.member();
    returned |= method.equals(home.member());
    if (method.isExported()) {
      lose("the callers of " + method.name());
    }
    inUsersOf(
        method,
        code -> {
          if (code.all(MethodReferenceExpr.class).stream()
              .anyMatch(r -> r.getIdentifier().equals(method.name()))) {
            lose("the callers of " + method.name());
          }
          return code.all(MethodCallExpr.class).stream()
              .filter(call -> call.getNameAsString().equals(method.name()))
              .filter(
                  call ->
                      code.target(call).signature() == null || code.target(call).method() != null)
              .map(Expression.class::cast)
              .toList();
        });
  }

  /** Once the path is out of sight, its users have nothing to add that is worth their parsing. */
  private void inUsersOf(Member member, Function<Code, List<Expression>> occurrences) {
    boolean keptAtHome = kept;
    home.codebase()
        .mentioning(member)
        .takeWhile(user -> unseen == null)
        .flatMap(user -> enter(user).stream())
        .forEach(
            code ->
                occurrences.apply(code).forEach(at -> follow(new Place(code, at, null, false))));
    kept = keptAtHome;
  }

  private void intoCall(Place place, Expression call) {
    Code code = place.code;
    List<Expression> arguments = ((NodeWithArguments<?>) call).getArguments();
    int position =
        IntStream.range(0, arguments.size())
            .filter(i -> code.contains(arguments.get(i), place.value))
            .findFirst()
            .orElse(-1);
    if (place.stream) {
      if (call.isObjectCreationExpr()) {
        follow(place.at(call));
      }
      return;
    }
    Set<Use> known = Use.of(code, call, position);
    uses.addAll(known);
    if (known.contains(Use.KEEPS)) {
      keep(place);
      lose("a collection");
    } else if (known.contains(Use.DERIVES) || known.contains(Use.OPENS)) {
      follow(new Place(code, call, place.caller, known.contains(Use.OPENS)));
    } else if (known.isEmpty() && !intoMethod(place.at(call), position)) {
      Target target = code.target(call);
      lose(
          call.isObjectCreationExpr()
              ? "new " + target.owner().simpleName()
              : target.name() + "()");
      if (call.isObjectCreationExpr()) {
        follow(new Place(code, call, place.caller, true));
      }
    }
  }

  private boolean intoMethod(Place call, int position) {
    ProjectMethod method = call.code.target(call.value).method();
    if (method == null || position < 0 || method.isCompactConstructor() || isOverridden(method)) {
      return false;
    }
    Code callee = enter(method).orElse(null);
    if (callee == null) {
      return false;
    }
    var formal = method.parameters().get(Math.min(position, method.parameters().size() - 1));
    Variable parameter =
        new Variable(formal.name(), Type.UNKNOWN, formal.span().start(), null, null);
    for (Expression read : callee.reads(parameter)) {
      captured |= Syntax.isDeferred(read);
      follow(new Place(callee, read, call, false));
    }
    return true;
  }

  private static boolean isOverridden(ProjectMethod method) {
    return method.isOverridable() && !method.scope().hierarchy().overriders(method).isEmpty();
  }

  private Optional<Code> enter(Member member) {
    members.add(member);
    Optional<Code> code =
        members.size() > MAX_MEMBERS ? Optional.empty() : home.codebase().of(member);
    if (code.isEmpty()) {
      lose(member.spelling() + "()");
    }
    return code;
  }

  private void lose(String where) {
    if (unseen == null) {
      unseen = where;
    }
  }
}
