package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.ThrowStmt;
import io.github.tempaudit.core.fix.CachedQuery;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Codebase;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.usage.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Completes the engine's uses by what the syntax around them shows: how long a stream or a process
 * lasts, why a message names the path, and which anonymous classes override a callee.
 */
final class UseRefiner {
  private static final CachedQuery<ProjectMethod, Boolean> HAS_ANONYMOUS_OVERRIDE =
      new CachedQuery<>(UseRefiner::hasAnonymousOverride);

  private final Code code;
  private final EngineUses engine;
  private final Map<ObservedUse, List<ObservedUse>> refined = new HashMap<>();
  private final List<Expression> openHandles = new ArrayList<>();

  UseRefiner(Code code, EngineUses engine) {
    this.code = code;
    this.engine = engine;
  }

  Code code() {
    return code;
  }

  EngineUses engine() {
    return engine;
  }

  /** Refines uses during the member's run. */
  List<ObservedUse> of(List<ObservedUse> seen) {
    return seen.stream()
        .flatMap(one -> refined.computeIfAbsent(one, this::refine).stream())
        .toList();
  }

  /**
   * Refines uses in the runs of other members. Their returns, and the objects that they build, are
   * dropped, since the engine follows the path on from there.
   */
  List<ObservedUse> ofOthers(Stream<ObservedUse> seen) {
    return seen.filter(one -> !one.is(Use.RETURNS, Use.RETURNS_HOLDER, Use.HOLDS, Use.WRAPS))
        .distinct()
        .map(this::classify)
        .toList();
  }

  /** The variable reads that give a handle on the path which is not seen to be closed. */
  List<Expression> openHandles() {
    return openHandles;
  }

  private List<ObservedUse> refine(ObservedUse raw) {
    ObservedUse seen = classify(raw);
    return switch (seen.use()) {
      // In a callee these do not count, since the engine follows the result into the caller.
      case RETURNS, RETURNS_HOLDER, HOLDS -> seen.direct() ? List.of(seen) : List.of();
      case OPENS, WRAPS -> with(seen.as(Use.OPENS, null), opened(seen));
      case RUNS, REDIRECTS -> with(seen, started(seen));
      case LENDS, RETAINS -> List.of(isResource(seen) ? seen.as(Use.BORROWS, seen.taker()) : seen);
      case BORROWS ->
          isOverriddenAnonymously(seen)
              ? List.of(seen.as(Use.KEEPS, seen.taker()), seen.as(Use.PUBLISHES, null))
              : List.of(seen);
      case LOGS, PRINTS, THROWS ->
          new MessagePurpose(code, engine)
              .purpose(seen).map(use -> seen.as(use, null)).stream().toList();
      default -> List.of(seen);
    };
  }

  private static List<ObservedUse> with(ObservedUse seen, @Nullable Use further) {
    return further == null ? List.of(seen) : List.of(seen, seen.as(further, null));
  }

  /**
   * Recognizes a path that is lent only to be logged, printed or thrown. The engine does not follow
   * a message into a project's own logger or exception.
   */
  private ObservedUse classify(ObservedUse seen) {
    if (seen.is(Use.LOSES)) {
      return seen.as(Use.LENDS, seen.taker());
    }
    LocatedExpression call =
        seen.is(Use.LENDS, Use.BORROWS) ? LocatedExpression.of(code, seen).orElse(null) : null;
    if (call == null) {
      return seen;
    } else if (call.expression() instanceof MethodCallExpr method
        && Syntax.asStatement(method).isPresent()
        && code.codebase().isLogging(method.getNameAsString())) {
      return seen.as(Use.LOGS, null);
    } else if (call.expression() instanceof MethodCallExpr method
        && CallModels.isListed(code, call.code().target(method).owner(), Term.OUTPUT_TYPE)) {
      return seen.as(Use.PRINTS, null);
    }
    return Syntax.ancestors(call.expression()).anyMatch(ThrowStmt.class::isInstance)
            || call.code().isA(call.expression(), "java.lang.Throwable")
        ? seen.as(Use.THROWS, null)
        : seen;
  }

  /** An object that a {@code try} closes holds nothing afterwards. */
  private boolean isResource(ObservedUse seen) {
    return LocatedExpression.of(code, seen)
        .filter(call -> Syntax.isResource(call.expression()))
        .isPresent();
  }

  private @Nullable Use opened(ObservedUse seen) {
    PathHandle handle = handle(seen, PathHandle::isClosed);
    if (handle == null || handle.isClosed()) {
      return handle == null ? Use.WRAPS : null;
    } else if (seen.direct()) {
      handle.aliases().stream().filter(Syntax::isName).forEach(openHandles::add);
    }
    if (handle.isStored() || handle.isReturned()) {
      return handle.isStored() ? Use.KEEPS : Use.RETURNS_HOLDER;
    }
    return handle.isPassedOn() ? Use.WRAPS : null;
  }

  private @Nullable Use started(ObservedUse seen) {
    PathHandle process = handle(seen, PathHandle::isWaitedFor);
    if (process != null && process.isWaitedFor()) {
      return null;
    }
    return process != null && process.isStored() ? Use.KEEPS : Use.RETAINS;
  }

  /**
   * The handle that the use creates. If a callee returns it unfinished, it is followed from this
   * member's call instead.
   */
  private @Nullable PathHandle handle(ObservedUse seen, Predicate<PathHandle> isOver) {
    PathHandle handle =
        LocatedExpression.of(code, seen)
            .map(call -> new PathHandle(call.code(), call.expression()))
            .orElse(null);
    return handle == null || seen.direct() || !handle.isReturned() || isOver.test(handle)
        ? handle
        : code.around(seen.via(), Expression.class)
            .map(call -> new PathHandle(code, call))
            .orElse(null);
  }

  private boolean isOverriddenAnonymously(ObservedUse seen) {
    return LocatedExpression.of(code, seen)
        .filter(call -> CallModels.isCall(call.expression()))
        .map(call -> call.code().target(call.expression()).method())
        .filter(method -> HAS_ANONYMOUS_OVERRIDE.get(method, code.codebase()))
        .isPresent();
  }

  /** Anonymous and local classes are not in the hierarchy, so the engine may not have met them. */
  private static boolean hasAnonymousOverride(Codebase codebase, ProjectMethod method) {
    Set<String> types =
        Stream.concat(Stream.of(method), method.scope().hierarchy().overriders(method).stream())
            .map(one -> one.owner().simpleName())
            .collect(Collectors.toSet());
    // A method that is not exported can be overridden only in its own package.
    String home = method.owner().packageName();
    Stream<Member> users =
        method.isExported()
            ? types.stream()
                .flatMap(type -> codebase.mentioning(method, List.of(type)))
                .filter(user -> user.mentionsAny(types))
            : codebase
                .mentioning(method, home.isEmpty() ? List.of() : List.of(home.split("\\.", -1)))
                .filter(user -> user.owner().packageName().equals(home));
    return users
        .flatMap(user -> codebase.of(user).stream())
        .flatMap(user -> user.all(MethodDeclaration.class).stream())
        .anyMatch(
            declared ->
                declared.getNameAsString().equals(method.name())
                    && declared.getParameters().size() == method.parameters().size());
  }
}
