package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ThrowStmt;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Variable;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import java.util.Optional;
import java.util.Set;

/**
 * Tells whether one expression may consume or change state that came from outside its method, such
 * as a queue, a stream or a field. Whatever is not known to be harmless counts. {@link
 * DataLossCheck} deals with callees and files.
 *
 * @param ownsParameters true in a callee, whose arguments have been checked in the caller
 */
record SideEffects(Code code, boolean ownsParameters) {
  private static final Set<EffectKind> OPEN_ENDED =
      Set.of(EffectKind.RUN, EffectKind.REFLECT, EffectKind.ADD_TO, EffectKind.FILL);

  /** A description of the possible change, for a risk; empty if the expression is harmless. */
  Optional<String> changedBy(Expression value) {
    if (value instanceof MethodReferenceExpr reference) {
      return unless(isContained(code.typeOf(reference.getScope())), code.text(value));
    } else if (CallModels.isCall(value)) {
      return unless(
          isHarmless(value),
          value instanceof MethodCallExpr call
              ? call.getNameAsString() + "()"
              : "new " + code.typeOf(value).simpleName());
    }
    return code.variable(value)
        .filter(variable -> isFromOutside(variable) && !isHarmlessUse(value, variable))
        .map(variable -> "the use of " + variable.name());
  }

  private static Optional<String> unless(boolean harmless, String name) {
    return harmless ? Optional.empty() : Optional.of(name);
  }

  private boolean isHarmless(Expression call) {
    Target target = code.target(call);
    if (Syntax.parent(call) instanceof ThrowStmt && call.isObjectCreationExpr()) {
      return true;
    } else if (CallModels.has(code, call, EffectKind.MOVE)) {
      // Unless it is atomic, it deletes its target and may then fail.
      return !CallModels.hasOption(call, "REPLACE_EXISTING")
          || CallModels.hasOption(call, "ATOMIC_MOVE");
    } else if (code.row(call).isPresent()) {
      return CallModels.effects(code, call).stream()
          .map(Effect::kind)
          .noneMatch(OPEN_ENDED::contains);
    } else if (target.method() != null) {
      return target.method().code() != null && !target.method().isOverridable();
    }
    return isContained(target.owner())
        || (call instanceof ObjectCreationExpr made
            && (target.owner().declared() != null || made.getAnonymousClassBody().isPresent()));
  }

  private boolean isContained(Type type) {
    return code.codebase().models().lists(Term.CONTAINED_TYPE, type.name());
  }

  private boolean isFromOutside(Variable variable) {
    if (variable.field() != null) {
      return variable.field().isStatic()
          || !(code.member() instanceof ProjectMethod method && method.isConstructor());
    }
    return variable.declaredAt() < 0
        || (!ownsParameters && variable.declaredAt() < code.span(code.root()).start());
  }

  private boolean isHarmlessUse(Expression mention, Variable variable) {
    Node user = Syntax.parent(mention);
    Type type = variable.type();
    if (user instanceof ArrayAccessExpr element ? isAssigned(element) : isAssigned(mention)) {
      return variable.declaredAt() >= 0 && !(user instanceof ArrayAccessExpr);
    }
    return type.isPrimitive()
        || (type.dimensions() == 1 && isImmutable(type.element()))
        || isImmutable(type)
        || CallModels.isListed(code, type, Term.OUTPUT_TYPE)
        || (!type.name().startsWith("java.") && CallModels.has(code, user, EffectKind.INERT))
        || (user instanceof MethodCallExpr call
            && code.codebase().isLogging(call.getNameAsString()))
        || (CallModels.isListed(code, type, Term.EAGER_TYPE)
            && (user instanceof ForEachStmt || CallModels.has(code, user, EffectKind.WRITE)));
  }

  private boolean isImmutable(Type type) {
    return type.isPrimitive() || CallModels.isListed(code, type, Term.VALUE_TYPE);
  }

  private boolean isAssigned(Expression target) {
    Node user = Syntax.parent(target);
    return (user instanceof AssignExpr set && code.contains(set.getTarget(), target))
        || (user instanceof UnaryExpr step && step.getOperator().asString().length() == 2);
  }
}
