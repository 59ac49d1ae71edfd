package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Codebase;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.usage.Usage;
import io.github.tempaudit.core.usage.Use;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks up what the engine saw done with the temp path that an expression gives. */
final class EngineUses {
  private static final int MAX_COPIES = 8;

  private final Code code;
  private final List<Expression> sources = new ArrayList<>();
  private final Set<Usage.Subject> subjects = new LinkedHashSet<>();
  private final List<Usage> usages = new ArrayList<>();
  private final List<ObservedUse> seen = new ArrayList<>();
  private final Set<Usage.Operand> operands = new HashSet<>();

  /** Indexes into {@link #seen}, by the start offset of each use's {@code via}. */
  private final NavigableMap<Integer, List<Integer>> byStart = new TreeMap<>();

  private final Set<Integer> losses = new HashSet<>();

  EngineUses(Code code, Expression value) {
    this.code = code;
    collect(value, MAX_COPIES);
    for (int i = 0; i < seen.size(); i++) {
      ObservedUse one = seen.get(i);
      operands.add(one.operand());
      byStart.computeIfAbsent(one.via().start(), start -> new ArrayList<>()).add(i);
      if (one.is(Use.LOSES)) {
        losses.add(i);
      }
    }
  }

  private void collect(Expression value, int depth) {
    Expression inner = JdkPaths.innermost(code, value);
    List<Expression> choices =
        inner instanceof ConditionalExpr choice
            ? List.of(choice.getThenExpr(), choice.getElseExpr())
            : code
                .variable(inner)
                .filter(variable -> variable.local() != null)
                .map(code::values)
                .orElse(List.of())
                .stream()
                .filter(given -> !given.isNullLiteralExpr())
                .toList();
    int known = subjects.size();
    if (depth > 0 && !choices.isEmpty()) {
      choices.forEach(choice -> collect(choice, depth - 1));
    } else {
      sources.add(inner);
      addUsesAt(code.span(inner));
    }
    if (subjects.size() == known) {
      addUsesAt(code.span(value));
    }
  }

  /**
   * The analyses in which the place gives a temp path. The member's own assumes nothing of its
   * callers, so it is preferred.
   */
  private List<Usage> giving(Span place) {
    List<Usage> all = code.codebase().usagesGiving(place);
    List<Usage> own = all.stream().filter(usage -> usage.root().equals(code.member())).toList();
    return own.isEmpty() ? all : own;
  }

  private void addUsesAt(Span place) {
    for (Usage usage : giving(place)) {
      Set<Usage.Subject> given = Objects.requireNonNull(usage.results().get(place)).subjects();
      subjects.addAll(given);
      usages.add(usage);
      Map<Member, List<Usage.Touch>> byMember =
          usage.touches().stream()
              .filter(touch -> given.contains(touch.subject()))
              .collect(Collectors.groupingBy(Usage.Touch::member));
      Map<Member, List<Usage.Link>> links =
          usage.links().stream().collect(Collectors.groupingBy(Usage.Link::caller));
      for (Usage.Touch touch : usage.touches()) {
        if (given.contains(touch.subject())
            && (touch.member().equals(code.member()) || touch.use() == Use.LOSES)) {
          seen.add(new ObservedUse(touch, touch.place(), true));
        }
      }
      for (Usage.Link call : links.getOrDefault(code.member(), List.of())) {
        for (Member callee : reached(call.callee(), links)) {
          byMember
              .getOrDefault(callee, List.of())
              .forEach(touch -> seen.add(new ObservedUse(touch, call.place(), false)));
        }
      }
    }
  }

  private Set<Member> reached(Member first, Map<Member, List<Usage.Link>> links) {
    Set<Member> reached = new LinkedHashSet<>();
    Deque<Member> pending = new ArrayDeque<>(List.of(first));
    while (!pending.isEmpty()) {
      Member next = pending.pop();
      if (!next.equals(code.member()) && reached.add(next)) {
        links.getOrDefault(next, List.of()).forEach(link -> pending.add(link.callee()));
      }
    }
    return reached;
  }

  /** Empty if the engine knows no temp path there. */
  Set<Usage.Subject> subjects() {
    return subjects;
  }

  /** The expressions that the value comes from, apart from copies and conversions. */
  List<Expression> sources() {
    return sources;
  }

  List<ObservedUse> seen() {
    return seen;
  }

  /** The uses within these spans of the member, and all that lose the path. */
  List<ObservedUse> seenWithin(List<Span> extents) {
    Set<Integer> found = new TreeSet<>(losses);
    for (Span extent : extents) {
      byStart.subMap(extent.start(), true, extent.end(), true).values().stream()
          .flatMap(List::stream)
          .filter(i -> extent.contains(seen.get(i).via()))
          .forEach(found::add);
    }
    return found.stream().map(seen::get).toList();
  }

  /**
   * What the analyses of other members saw: those of its callers, of its factory, and of its
   * fields' users.
   */
  Stream<ObservedUse> elsewhere(boolean callersOnly) {
    Span anywhere = code.span(code.root());
    Set<Usage.Operand> known = callersOnly ? operands : Set.of();
    return subjects.stream()
        .flatMap(
            subject ->
                code.codebase()
                    .touchesOf(subject, code.member())
                    .filter(
                        it -> !callersOnly || it.subject().calls().size() > subject.calls().size()))
        .filter(touch -> !known.contains(touch.operand()))
        .map(touch -> new ObservedUse(touch, anywhere, false));
  }

  /** What the scan saw happen to the entry and, unless {@code own}, to what is in it. */
  Stream<Action> actions(boolean own) {
    Codebase codebase = code.codebase();
    return Stream.concat(
            subjects.stream().map(Usage.Subject::origin), sources.stream().map(code::span))
        .flatMap(
            place -> (own ? codebase.ownActionsAt(place) : codebase.actionsAt(place)).stream());
  }

  /** Whether it is a directory whose deletion may fail because it is not empty. */
  boolean isLeftNonEmpty() {
    return actions(false)
        .anyMatch(
            action ->
                action instanceof Action.Leaked leaked
                    && (leaked.leak() == Action.Leaked.Leak.NOT_EMPTY
                        || leaked.leak() == Action.Leaked.Leak.PERHAPS_NOT_EMPTY));
  }

  /** Whether on every route the expression gives an entry that it has just made. */
  boolean isNew(Expression source) {
    Span place = code.span(source);
    List<Usage> giving = giving(place);
    return !giving.isEmpty()
        && giving.stream()
            .allMatch(usage -> Objects.requireNonNull(usage.results().get(place)).isNew());
  }

  /** Whether a factory gives null on some route. */
  boolean mayBeNull() {
    return sources.stream()
        .map(code::span)
        .anyMatch(
            place ->
                giving(place).stream()
                    .anyMatch(it -> Objects.requireNonNull(it.results().get(place)).mayBeNull()));
  }

  boolean wasReached(Span call) {
    return usages.stream().anyMatch(usage -> usage.results().containsKey(call));
  }

  boolean mayBe(Usage.Operand operand) {
    return operands.contains(operand);
  }

  boolean alwaysIs(Usage.Operand operand) {
    return mayBe(operand) && usages.stream().noneMatch(usage -> usage.others().contains(operand));
  }
}
