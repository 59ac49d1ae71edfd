package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.YieldStmt;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Variable;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An object that may go on using a path after the call that gave it: a stream, a lazy pipeline, a
 * process or a library's object. It is followed through one member's chains of calls and local
 * variables.
 */
final class PathHandle {
  private static final Set<EffectKind> USING = Set.of(EffectKind.CLOSE, EffectKind.EACH);

  private final Code code;
  private final Expression origin;

  /** The expressions that give it, or something that is made from it. */
  private final Map<Span, Expression> aliases = new LinkedHashMap<>();

  private boolean returned;
  private boolean stored;
  private boolean passed;

  PathHandle(Code code, Expression origin) {
    this.code = code;
    this.origin = origin;
    follow(origin);
  }

  private void follow(Expression value) {
    if (isEagerValue(code.typeOf(value))
        || CallModels.has(code, value, EffectKind.GATHER)
        || aliases.putIfAbsent(code.span(value), value) != null) {
      return;
    }
    if (value instanceof MethodCallExpr call && isFluent(call)) {
      code.variable(Syntax.receiver(call)).ifPresent(this::followReads);
    }
    Node user = Syntax.parent(value);
    if (user instanceof VariableDeclarator || user instanceof AssignExpr) {
      assigned(code.variable(user instanceof AssignExpr set ? set.getTarget() : user).orElse(null));
    } else if (user instanceof ReturnStmt || Syntax.parent(user) instanceof LambdaExpr) {
      returned(user);
    } else if (user instanceof MethodCallExpr call && code.precedes(call.getName(), value)) {
      passedTo(call);
    } else if (user instanceof YieldStmt || user instanceof ArrayInitializerExpr) {
      stored = true;
    } else if (user instanceof Expression outer && !outer.isBinaryExpr()) {
      follow(outer);
    }
  }

  /**
   * Whether the call returns its receiver's type, as a builder does. The receiver is then an alias
   * too.
   */
  private boolean isFluent(MethodCallExpr call) {
    return call.getScope().filter(Syntax::isName).isPresent()
        && code.typeOf(Syntax.receiver(call)).equals(code.typeOf(call));
  }

  private void assigned(@Nullable Variable variable) {
    if (variable == null || variable.local() == null) {
      stored |= variable == null || !isEagerValue(variable.type());
    } else {
      followReads(variable);
    }
  }

  private void followReads(Variable variable) {
    code.reads(variable).forEach(this::follow);
  }

  private void returned(Node exit) {
    Node function = Syntax.ancestors(exit).filter(Syntax::defersExecution).findFirst().orElse(null);
    if (function instanceof LambdaExpr lambda) {
      follow(lambda);
    } else {
      returned |=
          function != null
              || !(code.member() instanceof ProjectMethod method
                  && isEagerValue(method.signature().returns()));
    }
  }

  private void passedTo(MethodCallExpr call) {
    Type result = code.typeOf(call);
    if (result.name().startsWith("java.") && !isEagerValue(result)) {
      // It may be a view, as a stream over an iterator is.
      follow(call);
    } else if (code.row(call).isPresent()) {
      stored |=
          CallModels.effects(code, call).stream()
              .map(Effect::kind)
              .anyMatch(
                  kind -> kind.group() == EffectKind.Group.COLLECTION && !USING.contains(kind));
    } else {
      // The engine follows a stream into the project's code, but not a pipeline.
      stored |= isPipeline() && !CallModels.isUnseen(code, call);
      passed = true;
    }
  }

  private boolean isPipeline() {
    return Stream.of(EffectKind.LIST, EffectKind.WALK, EffectKind.EACH)
        .anyMatch(kind -> CallModels.has(code, origin, kind));
  }

  /**
   * Whether a value of this type is complete when it is returned, and so cannot go on using the
   * path.
   */
  private boolean isEagerValue(Type type) {
    return type.isPrimitive()
        || type.dimensions() > 0
        || CallModels.isListed(code, type, Term.VALUE_TYPE)
        || CallModels.isListed(code, type, Term.EAGER_TYPE);
  }

  boolean isReturned() {
    return returned;
  }

  boolean isStored() {
    return stored;
  }

  /** Whether it is an argument of a call that may keep it. */
  boolean isPassedOn() {
    return passed;
  }

  Collection<Expression> aliases() {
    return aliases.values();
  }

  boolean isClosed() {
    return comesFromAResource(origin)
        || aliases().stream()
            .anyMatch(alias -> Syntax.isResource(alias) || Syntax.parent(alias) instanceof TryStmt)
        || isEndedBy(
            call ->
                hasName(call, Term.CLOSING_METHOD) || CallModels.has(code, call, EffectKind.CLOSE));
  }

  private boolean comesFromAResource(Expression value) {
    return value instanceof MethodCallExpr call
        ? call.getScope().filter(this::comesFromAResource).isPresent()
        : code.variable(value)
            .map(Variable::local)
            .flatMap(VariableDeclarator::getInitializer)
            .filter(Syntax::isResource)
            .isPresent();
  }

  /**
   * Whether the code waits for the process. A wait with a timeout does not count, since it may end
   * first.
   */
  boolean isWaitedFor() {
    return isEndedBy(call -> hasName(call, Term.WAITING_METHOD));
  }

  private boolean hasName(MethodCallExpr call, Term term) {
    return call.getArguments().isEmpty()
        && code.codebase().models().lists(term, call.getNameAsString());
  }

  private boolean isEndedBy(Predicate<MethodCallExpr> ending) {
    return aliases().stream()
        .anyMatch(
            alias ->
                Syntax.parent(alias) instanceof MethodCallExpr call
                    && ending.test(call)
                    && alwaysFollows(call));
  }

  /** Whether each route from the origin that throws nothing comes to the call. */
  private boolean alwaysFollows(MethodCallExpr call) {
    return code.span(origin).end() <= code.span(call).end()
        && Syntax.conditionalAncestors(code, call)
            .allMatch(
                branch ->
                    code.contains(branch, origin)
                        || (Syntax.parent(branch) instanceof IfStmt choice
                            && Syntax.isNullTest(choice.getCondition())))
        && (Syntax.isInFinally(code, call)
            || code.all(ReturnStmt.class).stream()
                .noneMatch(exit -> code.precedes(origin, exit) && code.precedes(exit, call)));
  }
}
