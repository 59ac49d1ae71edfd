package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.usage.Usage;
import io.github.tempaudit.core.usage.Use;
import java.util.List;

/**
 * Decides whether a call that replaces a file may write into it instead. Unlike replacing, that
 * truncates the file for anything that still has it open.
 */
record OverwriteCheck(Code code, MethodCallExpr call) {
  /**
   * Whether the change is allowed. May add a risk.
   *
   * @param views the uses as seen from each member that creates the path or gets it from a factory
   */
  boolean isHarmless(Draft draft, List<PathUses> views) {
    Span place = code.span(call);
    List<PathUses> ordered =
        views.stream()
            .map(PathUses::duringItsMethod)
            .filter(uses -> uses.stream().anyMatch(one -> one.place().equals(place)))
            .toList();
    if (ordered.isEmpty()) {
      draft.risk("it is taken that nothing is reading the file, or needs it if the write fails");
    }
    return (ordered.isEmpty() ? views : ordered)
        .stream()
            .allMatch(
                uses ->
                    uses.stream().noneMatch(this::isItsOwnSource)
                        && allows(draft, earlier(uses, !ordered.isEmpty())));
  }

  private boolean isItsOwnSource(ObservedUse seen) {
    return seen.operand().equals(new Usage.Operand(code.span(call), 0));
  }

  private boolean allows(Draft draft, PathUses earlier) {
    return !(maySkipTheWrite() && earlier.has(Use.WRITES, Use.LENDS, Use.RUNS))
        && earlier.stream().noneMatch(this::givesTheSource)
        && EditKind.WRITE_IN_PLACE.allows(
            draft, earlier.where(one -> !isClosedWriter(one, earlier)));
  }

  /** Whether unseen code has made the source from the path, as from its URL. */
  private boolean givesTheSource(ObservedUse seen) {
    return seen.is(Use.LENDS)
        && seen.user().equals(code.member())
        && code.around(seen.place(), Expression.class).stream()
            .flatMap(made -> new PathHandle(code, made).aliases().stream())
            .anyMatch(alias -> code.contains(call.getArgument(0), alias));
  }

  /**
   * Whether the call may end without writing, as when its source cannot be opened or an image
   * format has no writer. Only a copy from a stream in a variable is sure to start.
   */
  private boolean maySkipTheWrite() {
    return !code.calls(call, JdkPaths.FILES, "copy")
        || !Syntax.isName(call.getArgument(0))
        || JdkPaths.isPath(code, call.getArgument(0));
  }

  /**
   * Whether the use opens a stream that only writes, and is closed before the call. A closed reader
   * does not count: it may leave a memory mapping or a lazy view behind.
   */
  private boolean isClosedWriter(ObservedUse seen, PathUses earlier) {
    return seen.is(Use.OPENS)
        && !earlier.where(one -> one.place().equals(seen.place())).has(Use.READS)
        && LocatedExpression.of(code, seen)
            .filter(opening -> new PathHandle(opening.code(), opening.expression()).isClosed())
            .flatMap(
                opening ->
                    Syntax.enclosingStatement(opening.expression()).map(opening.code()::span))
            .filter(open -> !open.contains(code.span(call)))
            .isPresent();
  }

  /**
   * The uses that may come before the call. If {@code ordered} is false, the uses do not include
   * the call, so only those in the call's own member can be placed before it.
   */
  private PathUses earlier(PathUses uses, boolean ordered) {
    Code viewer = uses.code();
    Span place = code.span(call);
    int first = uses.mentions().isEmpty() ? 0 : viewer.span(uses.mentions().get(0)).start();
    List<Span> vias =
        uses.stream()
            .filter(one -> one.place().equals(place))
            .map(ObservedUse::via)
            .distinct()
            .toList();
    return uses.where(
        one -> {
          boolean isBeside = one.user().equals(code.member());
          if (!ordered) {
            return isBeside && mayPrecede(code, one.place(), place, 0);
          }
          return vias.stream()
              .anyMatch(
                  via ->
                      mayPrecede(viewer, one.via(), via, first)
                          || (via.equals(one.via())
                              && !via.equals(place)
                              && (!isBeside || mayPrecede(code, one.place(), place, 0))));
        });
  }

  /**
   * Whether {@code one} may run before {@code other}: it is earlier in the text, or both are in a
   * loop that starts after the entry is created at offset {@code made}.
   */
  private static boolean mayPrecede(Code where, Span one, Span other, int made) {
    return (one.start() < other.end() && !one.equals(other))
        || where.around(other, Expression.class).stream()
            .flatMap(Syntax::ancestors)
            .filter(NodeWithBody.class::isInstance)
            .map(where::span)
            .anyMatch(loop -> made < loop.start() && loop.contains(one));
  }
}
