package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.effect.PathEffect;
import io.github.tempaudit.core.flow.semantics.Call;
import io.github.tempaudit.core.flow.solver.Budget.Priority;
import io.github.tempaudit.core.flow.verdict.Doubts;
import io.github.tempaudit.core.flow.verdict.ForCallers;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether the budget allows a relevant call to be followed. The more of it is used, the
 * more a call must matter; see {@link Priority}.
 */
record BudgetPolicy(Budget budget, Relevance relevance, OwnPaths own, Recorder recorder) {

  /**
   * Whether to follow a call.
   *
   * @param call null if the callee runs at no known place
   */
  boolean allows(Frame caller, @Nullable Call call, Callee callee, World world) {
    CallEffects effects = relevance.effects();
    Member member = callee.member();
    ForCallers forCallers = member == null ? null : relevance.facts().forCallers(member);
    own.noteCall(caller, callee.inputs(), forCallers, world);

    if (budget.allows(Priority.LOW)) {
      return true;
    }
    List<CallEffects.Given> given = effects.given(callee, world);
    if (given.isEmpty() && forCallers == null) {
      return allowsWithoutPath(callee);
    }
    given.removeIf(each -> own.isLeftToCallee(each.path().text()));
    if (!budget.allows(Priority.HIGH)) {
      return given.stream().anyMatch(each -> isSmallCleanup(callee, each, world));
    }
    for (Map.Entry<Text, Set<PathEffect>> path :
        effects.of(call, callee, given, world).entrySet()) {
      Text text = path.getKey();
      boolean isSpecific =
          given.stream()
              .anyMatch(
                  each -> each.path().text().equals(text) && effects.isSpecificTo(callee, each));
      if (isWorthBudget(text, path.getValue(), world, isSpecific, own.isGiven(text))) {
        return true;
      }
    }
    // Calls one level below the root get high priority too, since factories often delegate.
    return forCallers != null
        && call != null
        && budget.allows(budget.depth() <= 1 ? Priority.HIGH : Priority.MEDIUM)
        && outputsMayChangeVerdict(call, callee, forCallers);
  }

  /**
   * For a callee that gets no path, only a flag, an object or a parameter to check, or is a
   * closure.
   */
  private boolean allowsWithoutPath(Callee callee) {
    Body closure = callee.closure();
    if (closure != null) {
      return budget.allows(Priority.HIGH) && relevance.mayGivePath(closure);
    }
    return budget.allows(Priority.MEDIUM)
        || (callee.member() instanceof ProjectMethod method && relevance.program().isLeaf(method));
  }

  /**
   * Whether the callee may delete an owed entry within a few members. Such a call is followed even
   * when the budget is used up, since a cleanup usually comes after the costly calls.
   */
  private boolean isSmallCleanup(Callee callee, CallEffects.Given given, World world) {
    Text path = given.path().text();
    return Stream.concat(
                entriesIn(path, world),
                Parts.prefixes(path.path()).stream()
                    .flatMap(above -> Stream.ofNullable(world.entry(above))))
            .anyMatch(Entry::isOwed)
        && budget.allowsCleanup(relevance.effects().membersToDelete(callee, given));
  }

  private boolean outputsMayChangeVerdict(Call call, Callee callee, ForCallers forCallers) {
    if (own.decidesAny(forCallers.open())
        || (!forCallers.joinsParameter().isEmpty() && callee.getsOutside(call.world()))) {
      return true;
    }
    for (ForCallers.Output output : forCallers.outputs()) {
      Text path = output.path().text();
      if (!own.isLeftToCallee(path)
          && (output.isOwed()
              || isWorthBudget(
                  path,
                  relevance.effects().of(call, output),
                  output.entries(),
                  false,
                  output.returned() || own.isGiven(path)))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a callee's effects on one path justify following it. A path that came from a field and
   * may go anywhere never does, since its verdicts would most likely stay undecided.
   *
   * @param isSpecific see {@link CallEffects#isSpecificTo}
   * @param isOwn whether the root's own code has had the path, or is about to get it
   */
  private boolean isWorthBudget(
      Text path, Set<PathEffect> may, World world, boolean isSpecific, boolean isOwn) {
    boolean isKnown = PathEffect.areKnown(may);
    boolean isMadeHere =
        path.trace().fields() == 0
            || entriesIn(path, world).anyMatch(entry -> entry.born() != null);
    boolean isOwnCall = budget.depth() == 0;
    boolean isHighPriority =
        (isKnown || isSpecific)
            && isMadeHere
            && (isOwnCall || own.wasPassed(path) || own.isLeftOpen(path));
    if (!isHighPriority && !((isKnown || isMadeHere) && budget.allows(Priority.MEDIUM))) {
      return false;
    }
    Doubts doubts = new Doubts(path, may, world);
    return (isOwnCall || isOwn || own.isLeftOpen(path))
        ? doubts.matter(recorder)
        : doubts.matterToCaller();
  }

  private static Stream<Entry> entriesIn(Text text, World world) {
    return world.entriesIn(text).stream().map(path -> Objects.requireNonNull(world.entry(path)));
  }
}
