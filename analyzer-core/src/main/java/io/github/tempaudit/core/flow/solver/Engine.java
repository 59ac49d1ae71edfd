package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.effect.EffectAnalysis;
import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.flow.semantics.Evaluator;
import io.github.tempaudit.core.value.Limit;

/**
 * The analyses that answer for the whole scan, and the budget of each member.
 *
 * @param budget for the callees of one member, in the unit of {@link Limit#BUDGET}
 */
public record Engine(Program program, EffectAnalysis effects, Evaluator values, int budget) {

  public static Engine of(Program program, int budget) {
    EffectAnalysis effects = new EffectAnalysis(program);
    return new Engine(program, effects, new PendingValues(program, effects), budget);
  }
}
