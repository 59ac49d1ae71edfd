package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.Parameter;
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
import com.github.javaparser.ast.stmt.AssertStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Variable;
import io.github.tempaudit.core.model.EffectKind;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a path through variables, fields, calls and returns, without regard to order. It errs
 * towards "unseen", which makes a fix unsafe.
 */
final class Travels {
  private static final int MAX_MEMBERS = 60;

  /** How a value stands to the entry. */
  private enum Role {
    PATH,
    BELOW,
    /** The bare name, or an object that was given the path. It matters only where it is held. */
    HOLDER,
    STREAM;

    boolean isPath() {
      return this == PATH || this == BELOW;
    }
  }

  /**
   * Where the search is.
   *
   * @param caller the place that called this code, if the search came down from there
   */
  private record Place(Code code, Expression value, @Nullable Place caller, Role role) {
    Place at(Expression other) {
      return at(other, role);
    }

    Place at(Expression other, Role as) {
      return new Place(code, other, caller, as);
    }
  }

  private record Visit(Span value, @Nullable Span call, Role role) {}

  private final Code home;
  private final Set<Visit> visited = new HashSet<>();
  private final Set<Member> members = new HashSet<>();
  private final Set<Use> uses = EnumSet.noneOf(Use.class);
  private @Nullable String unseen;
  private boolean returned;
  private boolean kept;

  Travels(Code home) {
    this.home = home;
  }

  Fate from(Expression path) {
    follow(new Place(home, path, null, Role.PATH));
    if ((uses.contains(Use.RUNS) || uses.contains(Use.REDIRECTS))
        && Stream.concat(Stream.of(home.member()), members.stream())
            .noneMatch(member -> member.identifiers().contains("waitFor"))) {
      uses.add(Use.LENDS);
    }
    return new Fate(
        uses,
        unseen,
        returned,
        kept,
        visited.stream().map(Visit::value).collect(Collectors.toSet()));
  }

  private void follow(Place place) {
    Code code = place.code;
    Span call = place.caller == null ? null : place.caller.code.span(place.caller.value);
    if (!visited.add(new Visit(code.span(place.value), call, place.role))) {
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
    } else if (Calls.isCall(parent)) {
      intoCall(place, (Expression) parent);
    } else if (parent instanceof ReturnStmt && !Syntax.isDeferred(parent)) {
      out(place);
    } else if (passesOn(parent)) {
      follow(place.at((Expression) parent));
    } else if (parent instanceof MethodReferenceExpr reference) {
      capture(code, reference);
      if (!reference.getIdentifier().equals("delete")) {
        lose(place, code.text(reference));
      }
    } else if (!drops(parent, place)) {
      keep(place);
      lose(place, "code that was not followed");
    }
  }

  /** What a constructor keeps lives as long as the new object. */
  private void keep(Place place) {
    Place call = place.caller;
    if (call != null && call.value.isObjectCreationExpr()) {
      follow(call.at(call.value, place.role == Role.STREAM ? Role.STREAM : Role.HOLDER));
    } else {
      kept = true;
    }
  }

  /**
   * A function may run at any later time, unless it is handed to a loop such as {@code forEach}.
   */
  private void capture(Code code, Node function) {
    Node taker =
        Syntax.parent(function instanceof BodyDeclaration ? Syntax.parent(function) : function);
    if (Calls.effects(code, taker).stream()
        .noneMatch(
            effect ->
                (effect.kind() == EffectKind.EACH || effect.kind() == EffectKind.WALK)
                    && !Calls.flagged(effect, "async"))) {
      uses.add(Use.LENDS);
      uses.add(Use.CAPTURES);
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
    return Calls.effects(place.code, place.value).stream()
        .anyMatch(effect -> effect.kind().group() == EffectKind.Group.WRITE);
  }

  private void into(Place place, Node target) {
    Code code = place.code;
    Variable variable = code.variable(target).orElse(null);
    if (variable != null && variable.field() != null) {
      intoField(place, variable.field());
    } else if (variable == null || variable.declaredAt() < 0 || target instanceof FieldAccessExpr) {
      keep(place);
      lose(place, code.text(target));
    } else {
      for (Expression read : code.reads(variable)) {
        Syntax.ancestors(read)
            .filter(node -> Syntax.defers(node) && !code.contains(node, target))
            .forEach(function -> capture(code, function));
        follow(place.at(read));
      }
    }
  }

  private void intoField(Place place, ProjectField field) {
    keep(place);
    if (!place.role.isPath()) {
      return;
    } else if (field.isExported() || field.hasImplicitGetter()) {
      lose(place, "the users of the field " + field.name());
    }
    Variable variable = new Variable(field.name(), field.type(), -1, null, field);
    inUsersOf(place, field, code -> code.reads(variable));
  }

  private void out(Place place) {
    if (place.caller != null) {
      follow(place.caller.at(place.caller.value, place.role));
      return;
    } else if (!place.role.isPath()) {
      kept = true;
      return;
    }
    Member method = place.code.member();
    returned |= method.equals(home.member());
    if (method.isExported()) {
      lose(place, "the callers of " + method.name());
    }
    inUsersOf(
        place,
        method,
        code -> {
          if (code.all(MethodReferenceExpr.class).stream()
              .anyMatch(r -> r.getIdentifier().equals(method.name()))) {
            lose(place, "the callers of " + method.name());
          }
          return code.all(MethodCallExpr.class).stream()
              .filter(call -> call.getNameAsString().equals(method.name()))
              .filter(call -> mayCall(code, call, method))
              .map(Expression.class::cast)
              .toList();
        });
  }

  private static boolean mayCall(Code code, MethodCallExpr call, Member method) {
    return code.target(call).owner().isUnknown()
        || method.equals(code.target(call).method())
        || Calls.bodies(code, call).contains(method);
  }

  private void inUsersOf(Place place, Member member, Function<Code, List<Expression>> occurrences) {
    boolean keptAtHome = kept;
    home.codebase()
        .mentioning(member)
        .takeWhile(user -> members.size() <= MAX_MEMBERS)
        .flatMap(user -> enter(user).stream())
        .forEach(
            code ->
                occurrences
                    .apply(code)
                    .forEach(at -> follow(new Place(code, at, null, place.role))));
    kept = keptAtHome;
  }

  private void intoCall(Place place, Expression call) {
    Code code = place.code;
    List<Expression> arguments = Calls.arguments(call);
    int position =
        IntStream.range(0, arguments.size())
            .filter(i -> code.contains(arguments.get(i), place.value))
            .findFirst()
            .orElse(-1);
    if (place.role == Role.STREAM) {
      if (call.isObjectCreationExpr() || Calls.has(code, call, EffectKind.SAME)) {
        follow(place.at(call));
      }
    } else if (code.row(call).isPresent()) {
      intoModelled(place, call, position);
    } else if (Calls.isUnseen(code, call)) {
      intoUnseen(place, call, position);
    } else if (position >= 0) {
      List<ProjectMethod> bodies = Calls.bodies(code, call);
      ProjectMethod declared = code.target(call).method();
      if (declared != null && declared.isExported() && !bodies.equals(List.of(declared))) {
        lose(place, "other implementations of " + declared.name() + "()");
      }
      bodies.forEach(method -> intoMethod(place.at(call), method, position));
    } else if (!code.typeOf(call).isPrimitive()) {
      follow(place.at(call, Role.HOLDER));
    }
  }

  private void intoModelled(Place place, Expression call, int position) {
    Set<Use> known = Use.of(place.code, call, place.value);
    if (place.role != Role.PATH) {
      known.removeAll(Set.of(Use.PUBLISHES, Use.OPENS_UP, Use.NAMES, Use.STRAYS, Use.MOVES));
    }
    uses.addAll(known);
    if (known.contains(Use.KEEPS)) {
      intoReceiver(place, call);
    } else if (position < 0 && Calls.has(place.code, call, EffectKind.EACH)) {
      intoFunctions(place, call);
    }
    if (known.contains(Use.OPENS)) {
      follow(place.at(call, Role.STREAM));
    } else if (known.contains(Use.NAMES)) {
      follow(place.at(call, Role.HOLDER));
    } else if (known.contains(Use.DESCENDS)) {
      follow(place.at(call, place.role.isPath() ? Role.BELOW : Role.PATH));
    } else if (known.contains(Use.DERIVES) && !place.code.typeOf(call).isPrimitive()) {
      follow(place.at(call));
    }
  }

  /** A collection or a builder that the method has made itself is followed like a variable. */
  private void intoReceiver(Place place, Expression call) {
    Code code = place.code;
    Expression receiver = call;
    while (receiver instanceof MethodCallExpr link && link.getScope().isPresent()) {
      receiver = link.getScope().get();
    }
    Variable holder =
        code.variable(receiver)
            .filter(
                variable ->
                    variable.local() != null
                        && code.values(variable).stream()
                            .allMatch(Expression::isObjectCreationExpr))
            .orElse(null);
    if (holder != null && holder.local() != null) {
      into(place, holder.local());
    } else if (!receiver.isObjectCreationExpr()) {
      keep(place);
      lose(place, "a collection");
    }
  }

  private void intoFunctions(Place place, Expression call) {
    for (Expression function : Calls.arguments(call)) {
      if (function instanceof LambdaExpr lambda) {
        for (Parameter parameter : lambda.getParameters()) {
          Variable element =
              new Variable(
                  parameter.getNameAsString(),
                  Type.UNKNOWN,
                  place.code.span(parameter).start(),
                  null,
                  null);
          place.code.reads(element).forEach(read -> follow(place.at(read)));
        }
      } else if (function instanceof MethodReferenceExpr reference
          && reference.getIdentifier().equals("delete")) {
        uses.add(Use.DELETES);
      } else if (!(function instanceof MethodReferenceExpr reference
          && Jdk.isConversion(reference.getIdentifier()))) {
        lose(place, place.code.text(function));
      }
    }
  }

  /** An object that a {@code try} closes holds nothing afterwards. */
  private void intoUnseen(Place place, Expression call, int position) {
    Code code = place.code;
    Target target = code.target(call);
    if (position < 0 && code.isA(place.value, Jdk.STRING)) {
      if (!code.typeOf(call).isPrimitive()) {
        follow(place.at(call));
      }
      return;
    }
    boolean lent = uses.contains(Use.LENDS);
    lose(
        place,
        call.isObjectCreationExpr() ? "new " + target.owner().simpleName() : target.name() + "()");
    if (!lent && Syntax.isResource(call)) {
      uses.remove(Use.LENDS);
    } else if (call.isObjectCreationExpr()) {
      follow(place.at(call, Role.STREAM));
    }
  }

  private void intoMethod(Place call, ProjectMethod method, int position) {
    Code callee = method.isCompactConstructor() ? null : enter(method).orElse(null);
    if (callee == null) {
      keep(new Place(call.code, call.value, call, call.role));
      lose(call, method.spelling() + "()");
      return;
    }
    var formal = method.parameters().get(Math.min(position, method.parameters().size() - 1));
    Variable parameter =
        new Variable(formal.name(), Type.UNKNOWN, formal.span().start(), null, null);
    for (Expression read : callee.reads(parameter)) {
      Syntax.ancestors(read).filter(Syntax::defers).forEach(function -> capture(callee, function));
      follow(new Place(callee, read, call, call.role));
    }
  }

  private Optional<Code> enter(Member member) {
    members.add(member);
    Optional<Code> code =
        members.size() > MAX_MEMBERS ? Optional.empty() : home.codebase().of(member);
    if (code.isEmpty()) {
      uses.add(Use.LENDS);
      unseen = unseen == null ? member.spelling() + "()" : unseen;
    }
    return code;
  }

  private void lose(Place place, String where) {
    uses.add(Use.LENDS);
    if (unseen == null && place.role.isPath()) {
      unseen = where;
    }
  }
}
