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

/** Decides which of the calls that matter the budget still allows. */
record Admission(Budget budget, Relevance relevance, OwnPaths own, Recorder recorder) {

  /**
   * Whether to follow a call.
   *
   * @param call null if the callee runs at no known place
   */
  boolean allows(Frame caller, @Nullable Call call, Callee callee, World world) {
    CallEffects effects = relevance.effects();
    Member member = callee.member();
    ForCallers left = member == null ? null : relevance.facts().forCallers(member);
    own.noteCall(caller, callee.inputs(), left, world);

    if (budget.allows(Priority.LOW)) {
      return true;
    }
    List<CallEffects.Given> given = effects.given(callee, world);
    if (given.isEmpty() && left == null) {
      return allowsWithoutPath(callee);
    }
    given.removeIf(each -> own.isForeign(each.path().text()));
    if (!budget.allows(Priority.HIGH)) {
      return given.stream().anyMatch(each -> isSmallCleanup(callee, each, world));
    }
    for (Map.Entry<Text, Set<PathEffect>> path :
        effects.of(call, callee, given, world).entrySet()) {
      Text text = path.getKey();
      boolean isAimed =
          given.stream()
              .anyMatch(each -> each.path().text().equals(text) && effects.isAimedAt(callee, each));
      if (isWorthIt(text, path.getValue(), world, isAimed, own.isGiven(text))) {
        return true;
      }
    }
    // A factory may well get the path from one more.
    return left != null
        && call != null
        && budget.allows(budget.depth() <= 1 ? Priority.HIGH : Priority.MEDIUM)
        && givesWhatMatters(call, callee, left);
  }

  /** The callee gets a flag, an object or a parameter to check, or is a function. */
  private boolean allowsWithoutPath(Callee callee) {
    Body closure = callee.closure();
    if (closure != null) {
      return budget.allows(Priority.HIGH) && relevance.mayGivePath(closure);
    }
    return budget.allows(Priority.MEDIUM)
        || (callee.member() instanceof ProjectMethod method && relevance.program().isLeaf(method));
  }

  /** A cleanup comes last, so costly calls before it would otherwise leave nothing for it. */
  private boolean isSmallCleanup(Callee callee, CallEffects.Given given, World world) {
    Text path = given.path().text();
    return Stream.concat(
                entriesIn(path, world),
                Parts.prefixes(path.path()).stream()
                    .flatMap(above -> Stream.ofNullable(world.entry(above))))
            .anyMatch(Entry::isOwed)
        && budget.allowsCleanup(relevance.effects().membersToDelete(callee, given));
  }

  private boolean givesWhatMatters(Call call, Callee callee, ForCallers left) {
    if (own.answersAny(left.open())
        || (!left.joinsParameter().isEmpty() && callee.getsOutside(call.world()))) {
      return true;
    }
    for (ForCallers.Output output : left.outputs()) {
      Text path = output.path().text();
      if (!own.isForeign(path)
          && (output.isOwed()
              || isWorthIt(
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
   * Following seldom settles a path from a field that may go anywhere.
   *
   * @param isAimed whether the callee is written for such a value
   * @param isOwn whether the member's own code has had the path, or is about to get it
   */
  private boolean isWorthIt(
      Text path, Set<PathEffect> may, World world, boolean isAimed, boolean isOwn) {
    boolean isKnown = PathEffect.areKnown(may);
    boolean isMadeHere =
        path.trace().fields() == 0
            || entriesIn(path, world).anyMatch(entry -> entry.born() != null);
    boolean isOwnCall = budget.depth() == 0;
    boolean isUrgent =
        (isKnown || isAimed)
            && isMadeHere
            && (isOwnCall || own.wasPassed(path) || own.isLeftOpen(path));
    if (!isUrgent && !((isKnown || isMadeHere) && budget.allows(Priority.MEDIUM))) {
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
