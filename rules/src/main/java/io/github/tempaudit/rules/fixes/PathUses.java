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
 * The uses of one temp path, as the engine saw them. Code that the engine did not follow counts as {@link Use#LENDS}.
 */
final class PathUses {
  private static final String UNFOLLOWED = "code that was not followed";

  private final Code code;
  private final Touches touches;
  private final Refinement refinement;
  private final List<Expression> mentions;

  /**
 * The uses during the member's run, those in its callees included.
 */
  private final List<Seen> own;

  /**
 * The uses that only the analyses of other members saw.
 */
  private final List<Seen> elsewhere;

  private PathUses(
      Refinement refinement, List<Expression> mentions, List<Seen> own, List<Seen> elsewhere) {
    this.code = refinement.code();
    this.touches = refinement.touches();
    this.refinement = refinement;
    this.mentions = mentions;
    this.own = own;
    this.elsewhere = elsewhere;
  }

  /** All uses of the path that the expression makes or names. */
  static PathUses of(Code code, Expression path) {
    return code.once(path, PathUses.class, () -> follow(code, path));
  }

  private static PathUses follow(Code code, Expression path) {
    Touches touches = new Touches(code, path);
    Refinement refinement = new Refinement(code, touches);
    List<Expression> mentions = new ArrayList<>(new Mentions(code, touches).from(path));
    PathUses here = from(refinement, mentions, touches.seen());
    mentions.addAll(refinement.openHandles());
    List<Seen> others =
        new ArrayList<>(refinement.ofOthers(touches.elsewhere(here.staysInItsMethod())));
    if (here.has(Use.RETURNS) && others.isEmpty()) {
      others.add(here.assumed(Use.EXPORTS, "the callers of " + code.member().name()));
    }
    return new PathUses(refinement, mentions, here.own, others);
  }

  private static PathUses from(Refinement refinement, List<Expression> mentions, List<Seen> seen) {
    List<Seen> own = new ArrayList<>(refinement.of(seen));
    PathUses uses = new PathUses(refinement, mentions, own, List.of());
    boolean unknown = uses.touches.subjects().isEmpty();
    if (unknown || mentions.stream().anyMatch(uses::wasPassedOver)) {
      own.add(uses.assumed(Use.LENDS, UNFOLLOWED));
    }
    if (unknown) {
      own.add(uses.assumed(Use.KEEPS, UNFOLLOWED));
    }
    return uses;
  }

  /** A use that may be anywhere in the member. */
  private Seen assumed(Use use, String taker) {
    Span whole = code.span(code.root());
    return new Seen(
        use, taker, code.member(), new Usage.Operand(whole, Usage.Operand.NONE), whole, false);
  }

  /** Whether it is stored or passed on where the engine does not look, as in a dead branch. */
  private boolean wasPassedOver(Expression mention) {
    if (Syntax.parent(mention) instanceof AssignExpr store
        && code.variable(store.getTarget()).filter(to -> to.field() == null).isEmpty()) {
      return touches.seen().stream().noneMatch(one -> code.span(store).contains(one.via()));
    } else if (Syntax.parent(mention) instanceof ForEachStmt) {
      // The engine does not run the iterator of a project's class.
      return code.typeOf(mention).declared() != null;
    }
    return Mentions.operand(code, mention).filter(it -> !touches.wasReached(it.place())).isPresent()
        && Syntax.ancestors(mention).noneMatch(ThrowStmt.class::isInstance)
        && !Calls.onlyReports(code, (Expression) Syntax.parent(mention));
  }

  /**
 * The uses that come from one read of the path's variable.
 */
  PathUses at(Expression read) {
    Mentions finder = new Mentions(code, touches);
    List<Expression> later = finder.from(read);
    return from(refinement, later, touches.seenWithin(later.stream().map(finder::extent).toList()));
  }

  PathUses where(Predicate<Seen> wanted) {
    return map(one -> Optional.of(one).filter(wanted));
  }

  /** With each use replaced, or left out. */
  PathUses map(Function<Seen, Optional<Seen>> change) {
    return new PathUses(
        refinement,
        mentions,
        own.stream().flatMap(one -> change.apply(one).stream()).toList(),
        elsewhere.stream().flatMap(one -> change.apply(one).stream()).toList());
  }

  /**
 * Without the uses that only the analyses of other members saw.
 */
  PathUses duringItsMethod() {
    return new PathUses(refinement, mentions, own, List.of());
  }

  Stream<Seen> stream() {
    return Stream.concat(own.stream(), elsewhere.stream());
  }

  boolean has(Use... any) {
    return stream().anyMatch(one -> one.is(any));
  }

  /**
 * The member from which the uses are seen.
 */
  Code code() {
    return code;
  }

  /** Whether code that cannot be seen may still use it after its last mention. */
  boolean isOutOfSight() {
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
    return touches.sources().stream()
        .allMatch(
            source ->
                Jdk.components(code, source).isPresent()
                    ? MadeUpName.isUnique(code, source)
                    : touches.isNew(source)
                        && touches.seen().stream()
                            .noneMatch(one -> one.is(Use.KEEPS) && isMadeBy(one, source))
                        && touches.subjects().stream().allMatch(this::hasItsOwnName));
  }

  private boolean isMadeBy(Seen seen, Expression source) {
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
                            Calls.has(maker, name, EffectKind.TEMP)
                                || (maker.member() instanceof ProjectMethod
                                    && MadeUpName.isUnique(maker, name))))
        .isPresent();
  }

  /** The reads of the member's variables that have the path or hold it. */
  List<Expression> mentions() {
    return mentions;
  }

  /**
 * Whether the node, in this member or in a callee, mentions or uses the path.
 */
  boolean reaches(Code where, Node node) {
    Span span = where.span(node);
    return mentions.stream().map(code::span).anyMatch(span::contains)
        || touches.seen().stream().anyMatch(one -> span.contains(one.place()));
  }

  /** Whether an operand of a call is this path, or one below it, on every route. */
  boolean standsAt(Code where, Expression operand) {
    return Mentions.operand(where, operand).filter(touches::alwaysIs).isPresent();
  }

  boolean mayStandAt(Code where, Expression operand) {
    return Mentions.operand(where, operand)
        .filter(place -> stream().anyMatch(one -> one.operand().equals(place)))
        .isPresent();
  }

  /** Whether every call that writes the entry passes the test. */
  boolean isWrittenOnlyBy(BiPredicate<Code, Expression> test) {
    return stream()
        .filter(one -> one.is(Use.WRITES))
        .flatMap(one -> Source.of(code, one).stream())
        .allMatch(write -> test.test(write.code(), write.expression()));
  }

  /** Whether the history of the path, or of something in it, has such an action. */
  boolean scanSaw(Action action) {
    return touches.actions(false).anyMatch(action::equals);
  }

  boolean mayBeNull() {
    return touches.mayBeNull();
  }

  boolean isLeftFilled() {
    return touches.isLeftFilled();
  }

  /** Whether the scan saw the entry itself moved. */
  boolean isMoved() {
    return touches.actions(true).anyMatch(new Action.Removed(Action.Removed.Way.MOVED)::equals);
  }
}
