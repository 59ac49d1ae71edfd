package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ThrowStmt;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.usage.Usage;
import io.github.tempaudit.core.usage.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The uses of one temp path, as the engine saw them. Code that the engine did not follow counts as
 * {@link Use#LENDS}.
 */
final class PathUses {
  private static final String UNFOLLOWED = "code that was not followed";

  private final Code code;
  private final EngineUses engine;
  private final UseRefiner refiner;
  private final List<Expression> mentions;

  /** The uses during the member's run, those in its callees included. */
  private final List<ObservedUse> own;

  /** The uses that only the analyses of other members saw. */
  private final List<ObservedUse> elsewhere;

  private PathUses(
      UseRefiner refiner,
      List<Expression> mentions,
      List<ObservedUse> own,
      List<ObservedUse> elsewhere) {
    this.code = refiner.code();
    this.engine = refiner.engine();
    this.refiner = refiner;
    this.mentions = mentions;
    this.own = own;
    this.elsewhere = elsewhere;
  }

  /** All uses of the path that the expression makes or names. */
  static PathUses of(Code code, Expression path) {
    return code.cached(path, PathUses.class, () -> follow(code, path));
  }

  private static PathUses follow(Code code, Expression path) {
    EngineUses engine = new EngineUses(code, path);
    UseRefiner refiner = new UseRefiner(code, engine);
    List<Expression> mentions = new ArrayList<>(new PathMentions(code, engine).from(path));
    PathUses here = from(refiner, mentions, engine.seen());
    mentions.addAll(refiner.openHandles());
    List<ObservedUse> others =
        new ArrayList<>(refiner.ofOthers(engine.elsewhere(here.staysInItsMethod())));
    if (here.has(Use.RETURNS) && others.isEmpty()) {
      others.add(here.assumed(Use.EXPORTS, "the callers of " + code.member().name()));
    }
    return new PathUses(refiner, mentions, here.own, others);
  }

  private static PathUses from(
      UseRefiner refiner, List<Expression> mentions, List<ObservedUse> seen) {
    List<ObservedUse> own = new ArrayList<>(refiner.of(seen));
    PathUses uses = new PathUses(refiner, mentions, own, List.of());
    boolean unknown = uses.engine.subjects().isEmpty();
    if (unknown || mentions.stream().anyMatch(uses::isInUnanalysedCode)) {
      own.add(uses.assumed(Use.LENDS, UNFOLLOWED));
    }
    if (unknown) {
      own.add(uses.assumed(Use.KEEPS, UNFOLLOWED));
    }
    return uses;
  }

  /** A use that may be anywhere in the member. */
  private ObservedUse assumed(Use use, String taker) {
    Span whole = code.span(code.root());
    return new ObservedUse(
        use, taker, code.member(), new Usage.Operand(whole, Usage.Operand.NONE), whole, false);
  }

  /** Whether it is stored or passed on where the engine does not look, as in a dead branch. */
  private boolean isInUnanalysedCode(Expression mention) {
    if (Syntax.parent(mention) instanceof AssignExpr store
        && code.variable(store.getTarget()).filter(to -> to.field() == null).isEmpty()) {
      return engine.seen().stream().noneMatch(one -> code.span(store).contains(one.via()));
    } else if (Syntax.parent(mention) instanceof ForEachStmt) {
      // The engine does not run the iterator of a project's class.
      return code.typeOf(mention).declared() != null;
    }
    return PathMentions.operand(code, mention)
            .filter(it -> !engine.wasReached(it.place()))
            .isPresent()
        && Syntax.ancestors(mention).noneMatch(ThrowStmt.class::isInstance)
        && !CallModels.onlyReports(code, (Expression) Syntax.parent(mention));
  }

  /** The uses that come from one read of the path's variable. */
  PathUses at(Expression read) {
    PathMentions finder = new PathMentions(code, engine);
    List<Expression> later = finder.from(read);
    return from(refiner, later, engine.seenWithin(later.stream().map(finder::extent).toList()));
  }

  PathUses where(Predicate<ObservedUse> wanted) {
    return map(one -> Optional.of(one).filter(wanted));
  }

  /** With each use replaced, or left out. */
  PathUses map(Function<ObservedUse, Optional<ObservedUse>> change) {
    return new PathUses(
        refiner,
        mentions,
        own.stream().flatMap(one -> change.apply(one).stream()).toList(),
        elsewhere.stream().flatMap(one -> change.apply(one).stream()).toList());
  }

  /** Without the uses that only the analyses of other members saw. */
  PathUses duringItsMethod() {
    return new PathUses(refiner, mentions, own, List.of());
  }

  Stream<ObservedUse> stream() {
    return Stream.concat(own.stream(), elsewhere.stream());
  }

  boolean has(Use... any) {
    return stream().anyMatch(one -> one.is(any));
  }

  /** The member from which the uses are seen. */
  Code code() {
    return code;
  }

  /** Whether code that cannot be seen may still use it after its last mention. */
  boolean mayBeUsedByUnseenCode() {
    return has(Use.LENDS, Use.BORROWS, Use.RETAINS, Use.CAPTURES, Use.RUNS, Use.REDIRECTS);
  }

  boolean staysInItsMethod() {
    return !has(Use.RETURNS, Use.RETURNS_HOLDER, Use.HOLDS, Use.KEEPS);
  }

  /**
   * Whether it is always an entry that has just been made. A factory may give its argument or a
   * cached file on another route, and deleting that would lose data.
   */
  boolean isNew() {
    return engine.sources().stream()
        .allMatch(
            source ->
                JdkPaths.components(code, source).isPresent()
                    ? BuiltName.isUnique(code, source)
                    : engine.isNew(source)
                        && engine.seen().stream()
                            .noneMatch(one -> one.is(Use.KEEPS) && isMadeBy(one, source))
                        && engine.subjects().stream().allMatch(this::hasItsOwnName));
  }

  private boolean isMadeBy(ObservedUse seen, Expression source) {
    return !seen.direct() && seen.via().equals(code.span(source));
  }

  private boolean hasItsOwnName(Usage.Subject subject) {
    return code.codebase()
        .at(subject.origin())
        .flatMap(
            maker ->
                maker
                    .around(subject.origin(), Expression.class)
                    .filter(
                        name ->
                            CallModels.has(maker, name, EffectKind.TEMP)
                                || (maker.member() instanceof ProjectMethod
                                    && BuiltName.isUnique(maker, name))))
        .isPresent();
  }

  /** The reads of the member's variables that have the path or hold it. */
  List<Expression> mentions() {
    return mentions;
  }

  /** Whether the node, in this member or in a callee, mentions or uses the path. */
  boolean reaches(Code where, Node node) {
    Span span = where.span(node);
    return mentions.stream().map(code::span).anyMatch(span::contains)
        || engine.seen().stream().anyMatch(one -> span.contains(one.place()));
  }

  /** Whether an operand of a call is this path, or one below it, on every route. */
  boolean isAlwaysOperand(Code where, Expression operand) {
    return PathMentions.operand(where, operand).filter(engine::alwaysIs).isPresent();
  }

  boolean mayBeOperand(Code where, Expression operand) {
    return PathMentions.operand(where, operand)
        .filter(place -> stream().anyMatch(one -> one.operand().equals(place)))
        .isPresent();
  }

  /** Whether every call that writes the entry passes the test. */
  boolean isWrittenOnlyBy(BiPredicate<Code, Expression> test) {
    return stream()
        .filter(one -> one.is(Use.WRITES))
        .flatMap(one -> LocatedExpression.of(code, one).stream())
        .allMatch(write -> test.test(write.code(), write.expression()));
  }

  /** Whether the history of the path, or of something in it, has such an action. */
  boolean historyHas(Action action) {
    return engine.actions(false).anyMatch(action::equals);
  }

  boolean mayBeNull() {
    return engine.mayBeNull();
  }

  boolean isLeftNonEmpty() {
    return engine.isLeftNonEmpty();
  }

  /** Whether the scan saw the entry itself moved. */
  boolean isMoved() {
    return engine.actions(true).anyMatch(new Action.Removed(Action.Removed.Way.MOVED)::equals);
  }
}
