package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.stmt.ThrowStmt;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.Words;
import io.github.tempaudit.core.usage.Usage;
import io.github.tempaudit.core.usage.Use;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What becomes of a path, as the engine saw it. What the engine did not see, it was lent to. */
final class Fate {
  private static final String UNFOLLOWED = "code that was not followed";

  private final Code code;
  private final Touches touches;
  private final List<Expression> mentions;
  private final Set<Use> uses = EnumSet.noneOf(Use.class);
  private @Nullable String unseen;

  /** The first of those that may do more with it than put it in a message. */
  private @Nullable String stranger;

  private boolean returned;
  private boolean kept;

  private Fate(Code code, Touches touches, Expression start) {
    this.code = code;
    this.touches = touches;
    this.mentions = new Mentions(code, touches).from(start);
  }

  /** All that becomes of the path that the expression makes or names. */
  static Fate of(Code code, Expression path) {
    return code.once(path, Fate.class, () -> follow(code, path));
  }

  private static Fate follow(Code code, Expression path) {
    Fate fate = new Fate(code, new Touches(code, path), path);
    fate.take(fate.touches.seen());
    if (!fate.staysInItsMethod()) {
      fate.takeFromOthers();
    }
    return fate;
  }

  /** The part of it that comes from one read of the path's variable. */
  Fate at(Expression read) {
    Fate part = new Fate(code, touches, read);
    List<Span> extents = part.mentions.stream().map(new Mentions(code, touches)::extent).toList();
    part.take(touches.seenWithin(extents));
    return part;
  }

  private void take(List<Touches.Seen> seen) {
    for (Touches.Seen one : seen) {
      switch (one.touch().use()) {
        case RETURNS -> returned |= one.direct();
        case HOLDS, RETURNS_HOLDER -> kept |= one.direct();
        case KEEPS -> kept = true;
        case WRAPS -> kept |= madeAt(one.touch(), Mentions::isHandedOn);
        default -> {}
      }
    }
    takeUses(seen.stream().map(Touches.Seen::touch).toList());
    if (touches.subjects().isEmpty()) {
      kept = true;
      lose(UNFOLLOWED);
    } else if (mentions.stream().anyMatch(this::wasPassedOver)) {
      lose(UNFOLLOWED);
    }
  }

  private void takeFromOthers() {
    List<Usage.Touch> others = touches.elsewhere().toList();
    takeUses(others);
    if (returned && others.isEmpty()) {
      lose("the callers of " + code.member().name());
    }
  }

  private void takeUses(List<Usage.Touch> all) {
    Set<Span> wrapped =
        all.stream()
            .filter(touch -> touch.use() == Use.WRAPS)
            .map(Usage.Touch::place)
            .collect(Collectors.toSet());
    // Every caller's analysis notes a helper's touches again.
    Set<List<Object>> taken = new HashSet<>();
    for (Usage.Touch touch :
        all.stream()
            .filter(one -> taken.add(Arrays.asList(one.place(), one.use(), one.taker())))
            .sorted(Comparator.comparing(Usage.Touch::place))
            .toList()) {
      if (touch.use() == Use.LENDS && isLogged(touch)) {
        uses.add(Use.LOGS);
        continue;
      }
      unseen = unseen == null ? touch.taker() : unseen;
      if (stranger == null && touch.taker() != null && !isThrown(touch)) {
        stranger = touch.taker();
      }
      // An object that a try closes holds nothing afterwards.
      if (touch.use() != Use.LENDS || !(wrapped.contains(touch.place()) && isResource(touch))) {
        uses.add(touch.use() == Use.LOSES ? Use.LENDS : touch.use());
      }
    }
    if ((has(Use.RUNS) || has(Use.REDIRECTS))
        && Stream.concat(
                Stream.of(code.member()),
                Stream.concat(touches.seen().stream().map(Touches.Seen::touch), all.stream())
                    .map(Usage.Touch::member))
            .noneMatch(this::waitsForAProcess)) {
      uses.add(Use.LENDS);
    }
  }

  private boolean waitsForAProcess(Member member) {
    return code.codebase().models().terms(Term.WAITING_METHOD).stream()
        .anyMatch(member.identifiers()::contains);
  }

  /** The engine does not follow a message into a project's own logger. */
  private boolean isLogged(Usage.Touch touch) {
    // The call's words spare parsing most of the members that the path goes through.
    return Words.identifiers(touch.place()).stream().anyMatch(code.codebase()::isLogging)
        && code.codebase()
            .of(touch.member())
            .flatMap(
                user ->
                    user.around(touch.place(), MethodCallExpr.class)
                        .filter(call -> user.span(call).equals(touch.place()))
                        .filter(call -> Syntax.asStatement(call).isPresent()))
            .filter(call -> code.codebase().isLogging(call.getNameAsString()))
            .isPresent();
  }

  private boolean isThrown(Usage.Touch touch) {
    return madeAt(
        touch,
        (maker, object) ->
            maker.span(object).equals(touch.place()) && Syntax.parent(object) instanceof ThrowStmt);
  }

  private boolean isResource(Usage.Touch touch) {
    return madeAt(touch, (maker, object) -> Syntax.isResource(object));
  }

  private boolean madeAt(Usage.Touch touch, BiPredicate<Code, Expression> test) {
    return code.codebase()
        .of(touch.member())
        .flatMap(
            maker ->
                maker
                    .around(touch.place(), ObjectCreationExpr.class)
                    .filter(object -> test.test(maker, object)))
        .isPresent();
  }

  /** Whether it is stored or passed on in a branch that the engine takes to be dead. */
  private boolean wasPassedOver(Expression mention) {
    if (Syntax.parent(mention) instanceof AssignExpr store
        && code.variable(store.getTarget()).filter(to -> to.field() == null).isEmpty()) {
      return touches.seen().stream().noneMatch(one -> code.span(store).contains(one.via()));
    }
    return Mentions.operand(code, mention).filter(it -> !touches.wasReached(it.place())).isPresent()
        && Syntax.ancestors(mention).noneMatch(ThrowStmt.class::isInstance)
        && !Calls.onlyReports(code, (Expression) Syntax.parent(mention));
  }

  private void lose(String where) {
    uses.add(Use.LENDS);
    unseen = unseen == null ? where : unseen;
    stranger = stranger == null ? where : stranger;
  }

  boolean has(Use use) {
    return uses.contains(use);
  }

  /** The first code that gets it and could not be read, if there is any. */
  @Nullable String unseen() {
    return unseen;
  }

  /** Whether its own method returns it. */
  boolean returned() {
    return returned;
  }

  /** Whether it, its name or a stream on it is stored or returned in any other way. */
  boolean kept() {
    return kept;
  }

  /** Whether code that cannot be seen may still use it after its last mention. */
  boolean isOutOfSight() {
    return has(Use.LENDS) || has(Use.RUNS) || has(Use.REDIRECTS) || unseen != null;
  }

  boolean staysInItsMethod() {
    return !returned && !kept;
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

  private boolean isMadeBy(Touches.Seen seen, Expression source) {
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

  /** Whether the code, in this member or in a callee, has to do with the path. */
  boolean reaches(Code where, Node node) {
    Span span = where.span(node);
    return mentions.stream().map(code::span).anyMatch(span::contains)
        || touches.seen().stream().anyMatch(one -> span.contains(one.touch().place()));
  }

  /** Whether an operand of a call is this path, or one below it, on every route. */
  boolean standsAt(Code where, Expression operand) {
    return Mentions.operand(where, operand).filter(touches::alwaysIs).isPresent();
  }

  /** Whether every call that writes the entry passes the test. */
  boolean isWrittenOnlyBy(BiPredicate<Code, MethodCallExpr> test) {
    return Stream.concat(touches.seen().stream().map(Touches.Seen::touch), touches.elsewhere())
        .filter(touch -> touch.use() == Use.WRITES)
        .allMatch(
            touch ->
                code.codebase().of(touch.member()).stream()
                    .allMatch(
                        user ->
                            user
                                .around(touch.place(), MethodCallExpr.class)
                                .filter(call -> user.span(call).equals(touch.place()))
                                .stream()
                                .allMatch(call -> test.test(user, call))));
  }

  /** Whether the path's history has such an action. */
  boolean scanSaw(Action action) {
    return origins().anyMatch(place -> code.codebase().actionsAt(place).contains(action));
  }

  private Stream<Span> origins() {
    return Stream.concat(
        touches.subjects().stream().map(Usage.Subject::origin),
        touches.sources().stream().map(code::span));
  }

  /** Whether the member reads the entry's permissions and sets some file's. */
  private boolean lendsItsMode() {
    return mentions.stream()
            .map(mention -> Syntax.parent(Jdk.outermost(code, mention)))
            .flatMap(user -> Calls.effects(code, user).stream())
            .anyMatch(effect -> effect.operands().contains(Ref.Quoted.CURRENT_MODE))
        && Calls.in(code).stream().anyMatch(call -> Calls.has(code, call, EffectKind.CHMOD));
  }

  /** Whether the entry may become owner-only. If that is in doubt, it adds the risk. */
  boolean allowsPrivacy(Draft draft) {
    if (has(Use.RUNS)) {
      draft.risk("it goes to another process, which may run as another user");
    } else if (stranger != null) {
      draft.risk("it goes to " + stranger + ", which may pass it to another user");
    }
    return !has(Use.PUBLISHES)
        && !has(Use.OPENS_UP)
        && !lendsItsMode()
        && origins()
            .map(code.codebase()::ownActionsAt)
            .noneMatch(actions -> actions.contains(new Action.Removed(Action.Removed.Way.MOVED)));
  }
}
