package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.ReturnStmt;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Variable;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An expression together with its member, so that values can be traced from one member to another.
 */
record LocatedExpression(Code code, Expression expression) {

  private static final int MAX_CALLERS = 40;

  /** The operation that makes a use; empty if its member does not parse. */
  static Optional<LocatedExpression> of(Code viewer, ObservedUse seen) {
    return viewer
        .codebase()
        .of(seen.user())
        .flatMap(
            user ->
                user.around(seen.place(), Expression.class)
                    .map(it -> new LocatedExpression(user, it)));
  }

  LocatedExpression at(Expression other) {
    return new LocatedExpression(code, other);
  }

  /** The one expression behind a variable that never changes, or a method that only returns. */
  Optional<LocatedExpression> definition() {
    if (expression instanceof MethodCallExpr call && call.getArguments().isEmpty()) {
      return Optional.ofNullable(code.target(call).method())
          .filter(method -> !method.isOverridable())
          .flatMap(code.codebase()::of)
          .flatMap(LocatedExpression::soleResult);
    }
    Variable variable = code.variable(expression).orElse(null);
    if (variable == null) {
      return Optional.empty();
    } else if (variable.field() != null) {
      return Optional.of(variable.field())
          .filter(ProjectField::isFinal)
          .flatMap(code.codebase()::of)
          .flatMap(
              field ->
                  field.root() instanceof Expression value
                      ? Optional.of(new LocatedExpression(field, value))
                      : Optional.empty());
    }
    List<Expression> values = code.values(variable);
    return variable.local() != null && values.size() == 1 && !isLoopVariable(variable.local())
        ? Optional.of(at(values.get(0)))
        : Optional.empty();
  }

  /** The value that the constructors assign to a final field, if they do that in one place. */
  Optional<LocatedExpression> constructed() {
    Variable variable = code.variable(expression).orElse(null);
    ProjectField field = variable == null ? null : variable.field();
    if (variable == null || field == null || !field.isFinal()) {
      return Optional.empty();
    }
    List<LocatedExpression> values =
        field.owner().methods().stream()
            .filter(ProjectMethod::isConstructor)
            .flatMap(constructor -> code.codebase().of(constructor).stream())
            .flatMap(
                body ->
                    body.values(variable).stream().map(value -> new LocatedExpression(body, value)))
            .toList();
    return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
  }

  /** All values that the scanned code gives a local variable, a parameter or a final field. */
  List<LocatedExpression> values() {
    Variable variable = code.variable(expression).orElse(null);
    if (variable != null && variable.local() != null && !isLoopVariable(variable.local())) {
      return code.values(variable).stream().map(this::at).toList();
    }
    return constructed().map(List::of).orElseGet(this::passedInTheScan);
  }

  /** Whether it is a parameter that code outside the scan can pass. */
  boolean mayComeFromOutsideTheScan() {
    return !code.member().isPrivate()
        && code.variable(expression)
            .filter(it -> it.local() == null && it.field() == null)
            .isPresent();
  }

  /** What the callers pass for a parameter; empty unless all callers are known. */
  List<LocatedExpression> arguments() {
    return mayComeFromOutsideTheScan() ? List.of() : passedInTheScan();
  }

  private List<LocatedExpression> passedInTheScan() {
    Variable parameter = code.variable(expression).orElse(null);
    if (parameter == null
        || !code.values(parameter).isEmpty()
        || !(code.member() instanceof ProjectMethod method)
        || !method.scope().hierarchy().overridden(method).isEmpty()
        || method.isVarargs()) {
      return List.of();
    }
    int position =
        method.parameters().stream()
            .map(formal -> formal.span().start())
            .toList()
            .indexOf(parameter.declaredAt());
    List<Member> users =
        position < 0 ? List.of() : code.codebase().mentioning(method).limit(MAX_CALLERS).toList();
    List<LocatedExpression> arguments = new ArrayList<>();
    for (Member user : users) {
      Code caller = code.codebase().of(user).orElse(null);
      if (caller == null
          || users.size() == MAX_CALLERS
          || caller.all(MethodReferenceExpr.class).stream()
              .anyMatch(reference -> reference.getIdentifier().equals(method.name()))) {
        return List.of();
      }
      CallModels.in(caller).stream()
          .filter(call -> method.equals(caller.target(call).method()))
          .forEach(
              call ->
                  arguments.add(
                      new LocatedExpression(caller, CallModels.arguments(call).get(position))));
    }
    // The calls by this(...) and super(...) are not found. That is accepted for an exported
    // constructor, whose callers are not all known anyway.
    return method.isConstructor() && !method.isExported() ? List.of() : arguments;
  }

  private static boolean isLoopVariable(VariableDeclarator local) {
    return Syntax.parent(Syntax.parent(local)) instanceof NodeWithBody;
  }

  private static Optional<LocatedExpression> soleResult(Code method) {
    List<ReturnStmt> returns = method.all(ReturnStmt.class);
    return returns.size() == 1
        ? returns.get(0).getExpression().map(value -> new LocatedExpression(method, value))
        : Optional.empty();
  }
}
