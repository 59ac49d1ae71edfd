package io.github.tempaudit.core.flow.schedule;

import io.github.tempaudit.core.flow.effect.EffectAnalysis;
import io.github.tempaudit.core.flow.effect.PathEffect;
import io.github.tempaudit.core.flow.semantics.Sources;
import io.github.tempaudit.core.flow.verdict.Doubts;
import io.github.tempaudit.core.flow.verdict.ForCallers;
import io.github.tempaudit.core.flow.verdict.HeldPath;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.flow.verdict.RootReport;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Stored;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Picks, among the users of a field or a method, those that can change a verdict on the paths which
 * it gives. A path that reaches a widely used getter would otherwise have most of a tree analysed.
 */
final class Screening {
  /** Up to this many users are all analysed, if a path reaches them through no other field. */
  private static final int FEW = 8;

  private final EffectAnalysis effects;
  private final LearnedFacts facts;

  Screening(EffectAnalysis effects, LearnedFacts facts) {
    this.effects = effects;
    this.facts = facts;
  }

  /**
   * The report that replaces a user's analysis, made from its effects alone.
   *
   * @param users how many the used member has
   * @return null if the user must be analysed
   */
  @Nullable RootReport reportWithoutAnalysis(Member user, Member used, int users) {
    List<ForCallers.Output> outputs = outputs(used);
    if (outputs == null
        || (users <= FEW && outputs.stream().anyMatch(output -> fieldsBefore(output, used) == 0))) {
      return null;
    }
    ForCallers forCallers = facts.forCallers(used);
    for (Text path : forCallers == null ? List.<Text>of() : forCallers.joinsParameter()) {
      for (Part part : path.parts()) {
        if (part instanceof Part.Parameter parameter
            && parameter.member() == used
            && effects.mayPassUntrusted(
                user, (ProjectMethod) used, Sources.positionOf(parameter))) {
          return null;
        }
      }
    }
    Recorder recorder = new Recorder(user, () -> 0, null);
    recorder.used(used, World.EMPTY);
    for (ForCallers.Output output : outputs) {
      HeldPath path = output.path();
      Set<PathEffect> may =
          output.returned() && path.hasAllSteps()
              ? effects.inUser(user, used, path.carrier())
              : effects.ofUnfollowed(path.carrier()).effects();
      Doubts doubts = new Doubts(path.text(), may, output.entries());
      if (doubts.matter(recorder)
          && (PathEffect.areKnown(may) || fieldsBefore(output, used) == 0)) {
        return null;
      } else if (!may.isEmpty()) {
        doubts.record(recorder, Limit.EFFECT_MEMBERS, user.span());
      }
    }
    return recorder.report();
  }

  /** Through how many other fields the path came to the used member. */
  private static int fieldsBefore(ForCallers.Output output, Member used) {
    int fields = output.path().text().trace().fields();
    return used instanceof ProjectField ? Math.max(0, fields - 1) : fields;
  }

  /** Null if its users must be analysed whatever they do. */
  private @Nullable List<ForCallers.Output> outputs(Member used) {
    ForCallers forCallers = facts.forCallers(used);
    if (used instanceof ProjectMethod) {
      return forCallers == null
              || !forCallers.open().isEmpty()
              || forCallers.outputs().stream().anyMatch(ForCallers.Output::isOwed)
          ? null
          : forCallers.outputs();
    }
    List<ForCallers.Output> outputs = new ArrayList<>();
    for (Stored stored : facts.storedIn((ProjectField) used, used.owner().file())) {
      if (!(stored.value() instanceof Text text) || forCallers != null) {
        return null;
      }
      outputs.add(
          new ForCallers.Output(
              HeldPath.of(text, stored.accessPath()),
              true,
              World.EMPTY.withEntries(stored.entries())));
    }
    return outputs;
  }
}
